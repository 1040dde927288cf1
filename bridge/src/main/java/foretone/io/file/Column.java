package foretone.io.file;

import foretone.music.Nanos;
import foretone.music.Problem;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads the numbers of one column in the table's current row, with a decimal point or a decimal comma. */
final class Column {
    private static final double MAX_SECONDS = 4e9;
    private static final int MAX_EXACT_DIGITS = 15;
    private static final int MAX_CHARS = 400;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity|\u221E)|#?n/?a");

    private final Table table;
    private final String name;
    private final int index;
    private final boolean isCommaDelimited;
    private char decimalMark;

    Column(Table table, String name, int index, boolean isCommaDelimited) {
        this.table = table;
        this.name = name;
        this.index = index;
        this.isCommaDelimited = isCommaDelimited;
    }

    boolean isEmpty() {
        String cell = table.cell(index);
        return cell.isEmpty() || (!Character.isDigit(cell.charAt(cell.length() - 1)) && tidied().isEmpty());
    }

    String text() {
        return table.cell(index).replace('\u00A0', ' ').strip();
    }

    /** NaN where the cell spells NaN or infinity. */
    double number() {
        double plain = plainDecimal(table.cell(index));
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = tidied();
        return NOT_FINITE.matcher(text).matches() ? Double.NaN : Double.parseDouble(withPoint(text));
    }

    /** The cell's finite {@code seconds} in nanoseconds, or {@link Nanos#NEVER} beyond any clock's range. */
    long toNanos(double seconds) {
        if (seconds > MAX_SECONDS || seconds < -MAX_SECONDS / 4) {
            return Nanos.NEVER;
        }
        // A double cannot hold an epoch time to the nanosecond.
        return Math.abs(seconds) < 1e6
                ? Nanos.ofSeconds(seconds)
                : new BigDecimal(withPoint(tidied())).movePointRight(9).longValue();
    }

    Problem problem(String causeAndCure) {
        return table.problem(name + " '" + Table.excerpt(table.cell(index)) + "' " + causeAndCure);
    }

    /** The usual spelling, read exactly and without the cost of a pattern. NaN for any other. */
    private double plainDecimal(String cell) {
        long digits = 0;
        long scale = 1;
        int count = 0;
        char mark = 0;
        boolean isNegative = cell.startsWith("-");
        for (int at = isNegative ? 1 : 0; at < cell.length(); at++) {
            char next = cell.charAt(at);
            if (next >= '0' && next <= '9' && ++count <= MAX_EXACT_DIGITS) {
                digits = digits * 10 + (next - '0');
                scale *= mark == 0 ? 1 : 10;
            } else if (mark == 0 && decimalMark != 0 && next == decimalMark) {
                mark = next;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (double) (isNegative ? -digits : digits) / scale;
    }

    private String tidied() {
        return table.cell(index)
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2212', '-')
                .strip();
    }

    private String withPoint(String text) {
        if (text.length() > MAX_CHARS) {
            throw problem("is too long for a number; correct or remove the row");
        }
        String number = text;
        var grouped = GROUPED.matcher(text);
        if (grouped.matches() && !NUMBER.matcher(text).matches()) {
            number = text.replace(grouped.group(1), "");
        } else if (grouped.matches() && isCommaDelimited && decimalMark == 0 && text.contains(",")) {
            throw problem("could hold a decimal comma or a thousands mark; write numbers like 1234.5");
        }
        if (!NUMBER.matcher(number).matches()) {
            throw problem("is not a number; write one like 12.5, or remove the row");
        }
        char mark = number.contains(",") ? ',' : number.contains(".") ? '.' : decimalMark;
        if (decimalMark != 0 && mark != decimalMark) {
            throw problem("has '" + mark + "' where the rows above have '" + decimalMark
                    + "'; use one decimal mark and no thousands marks");
        }
        decimalMark = mark;
        return number.replace(',', '.');
    }
}
