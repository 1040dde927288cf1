package foretone.io.file;

import foretone.music.Problem;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** A cursor over the rows of a CSV file, as spreadsheets and people save them. */
final class Table {
    static final int MAX_MEGABYTES = 256;

    private final Path path;
    private final Header header;
    private final Rows rows;
    private String[] cells = {};
    private int line;

    Table(Path path, String... requiredColumns) {
        this.path = path;
        String text = FileBytes.decode(FileBytes.read(path, MAX_MEGABYTES));
        header = Header.find(path, text, List.of(requiredColumns));
        rows = new Rows(text, header);
        rows.next();
    }

    /** The column of that name; where the file has none, its cells are all empty. */
    Column column(String name) {
        int index = header.names().indexOf(Header.key(name));
        if (index != header.names().lastIndexOf(Header.key(name))) {
            throw problemAt(header.line(), "two columns are named " + name + "; remove or rename one");
        }
        return new Column(this, name, index, header.delimiter() == ',');
    }

    /** Moves to the next row that is neither empty nor a # comment. */
    boolean next() {
        do {
            line = header.line() + rows.linesRead();
            try {
                cells = rows.next();
                if (cells.length == 0) {
                    return false;
                }
            } catch (UncheckedIOException e) {
                throw problem("a quotation mark is never closed; close or remove it");
            }
        } while (isEmptyFrom(0) || cells[0].startsWith("# "));
        if (!isEmptyFrom(header.names().size())) {
            throw problem("'" + excerpt(String.join(String.valueOf(header.delimiter()), cells))
                    + "' has more cells than the header; name every column, and write decimals with a point");
        }
        return true;
    }

    String cell(int index) {
        return index >= 0 && index < cells.length ? cells[index] : "";
    }

    int line() {
        return line;
    }

    Problem problem(String causeAndCure) {
        return problemAt(line, causeAndCure);
    }

    Problem problemAt(int faultyLine, String causeAndCure) {
        return Problem.failure(path + " line " + faultyLine + ": " + causeAndCure);
    }

    /** Short, and safe to print on one line of a terminal. */
    static String excerpt(String text) {
        return (text.length() > 40 ? text.substring(0, 40) + "..." : text).replaceAll("\\p{Cc}", " ");
    }

    private boolean isEmptyFrom(int first) {
        for (int index = first; index < cells.length; index++) {
            if (!cells[index].isBlank()) {
                return false;
            }
        }
        return true;
    }
}
