package foretone.io.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a table's text into cells, from its header on. Lines are split directly until the first quotation mark, where
 * Commons CSV takes over: a sensor's recording has none, and loads in half the time.
 */
final class Rows {
    private static final String[] END = {};

    private final String text;
    private final int end;
    private final char delimiter;
    private final List<String> cells = new ArrayList<>();
    private int position;
    private int plainLines;
    private @Nullable Quoted quoted;

    private record Quoted(CSVParser parser, Iterator<CSVRecord> records) {}

    Rows(String text, Header header) {
        this.text = text;
        // Old Windows tools end a file with Ctrl-Z.
        end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
        delimiter = header.delimiter();
        position = header.offset();
    }

    int linesRead() {
        return plainLines + (quoted == null ? 0 : (int) quoted.parser().getCurrentLineNumber());
    }

    /** No cells at the end of the text. Throws an UncheckedIOException at a quotation that is never closed. */
    String[] next() {
        if (quoted != null) {
            return quoted.records().hasNext() ? quoted.records().next().values() : END;
        }
        if (position >= end) {
            return END;
        }
        cells.clear();
        int cellStart = position;
        for (int at = position; ; at++) {
            char next = at < end ? text.charAt(at) : '\n';
            if (next == '"') {
                quoted = parseRest();
                return next();
            }
            if (next == delimiter || next == '\n' || next == '\r') {
                cells.add(text.substring(cellStart, at).trim());
                cellStart = at + 1;
                if (next != delimiter) {
                    position = at + (next == '\r' && text.startsWith("\n", at + 1) ? 2 : 1);
                    plainLines++;
                    return cells.toArray(new String[cells.size()]);
                }
            }
        }
    }

    private Quoted parseRest() {
        try {
            CSVParser parser = Header.format(delimiter).parse(new StringReader(text.substring(position, end)));
            return new Quoted(parser, parser.iterator());
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }
}
