package foretone.io.file;

import foretone.music.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * The line that names a table's columns, found below any title lines. It also settles the delimiter.
 *
 * @param offset where it starts in the text
 * @param line counted from 1
 */
record Header(int offset, int line, char delimiter, List<String> names) {
    private static final int MAX_LINES_ABOVE = 100;
    private static final int MAX_LINE_CHARS = 100_000;

    static Header find(Path path, String text, List<String> required) {
        int start = 0;
        for (int line = 1; line <= MAX_LINES_ABOVE + 1 && start < text.length(); line++) {
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                if (++end - start > MAX_LINE_CHARS) {
                    throw missing(path, text, required);
                }
            }
            for (char delimiter : ",;\t|".toCharArray()) {
                List<String> names = namesIn(text.substring(start, end), delimiter);
                if (names.containsAll(required.stream().map(Header::key).toList())) {
                    return new Header(start, line, delimiter, names);
                }
            }
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        throw missing(path, text, required);
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** What is left of a name without case, spaces and punctuation, so that "Time (s)" is time_s. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(letter)) {
                key.append(letter);
            }
        }
        return key.toString();
    }

    private static List<String> namesIn(String line, char delimiter) {
        List<String> names = new ArrayList<>();
        if (line.indexOf('"') < 0) {
            for (String name : line.split("\\" + delimiter, -1)) {
                names.add(key(name));
            }
            return names;
        }
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            for (var row : parser) {
                for (String name : row) {
                    names.add(key(name));
                }
            }
            return names;
        } catch (IOException | UncheckedIOException titleWithAnOpenQuote) {
            return List.of();
        }
    }

    private static Problem missing(Path path, String text, List<String> required) {
        String wanted = String.join(",", required);
        if (text.isBlank()) {
            return Problem.failure(path + " is empty; it needs the header " + wanted + " and rows below it");
        }
        String start = text.substring(0, Math.min(text.length(), 1000));
        if (start.indexOf(0) >= 0 || start.startsWith("PK\3\4")) {
            return Problem.failure(path + " is not a text file; save it as CSV with the columns " + wanted);
        }
        return Problem.failure(path + " starts with '"
                + Table.excerpt(start.strip().lines().findFirst().orElse(""))
                + "' and has no header with the columns " + wanted + "; put that line above the data");
    }
}
