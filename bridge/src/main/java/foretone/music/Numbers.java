package foretone.music;

import java.math.BigDecimal;

/** Numbers that users type. */
public final class Numbers {
    private Numbers() {}

    /** Reads a number with a decimal point or comma, or says what {@code what} takes. */
    public static double parse(String what, String text, double lowest, double highest) {
        double value = valueOf(text);
        if (!(value >= lowest && value <= highest)) {
            throw refusal(what, "a number", text, lowest, highest);
        }
        return value;
    }

    public static int parseWhole(String what, String text, int lowest, int highest) {
        double value = valueOf(text);
        if (!(value >= lowest && value <= highest) || value != Math.rint(value)) {
            throw refusal(what, "a whole number", text, lowest, highest);
        }
        return (int) value;
    }

    /** Without an exponent or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static double valueOf(String text) {
        try {
            return new BigDecimal(text.strip().replace(',', '.')).doubleValue();
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private static Problem refusal(String what, String kind, String text, double lowest, double highest) {
        return Problem.badUse(
                what + " takes " + kind + " from " + plain(lowest) + " to " + plain(highest) + ", not '" + text + "'");
    }
}
