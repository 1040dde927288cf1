package foretone.music;

import java.text.Normalizer;
import java.util.Locale;

/** Text from users and peers, made safe to show. */
public final class Text {
    private Text() {}

    /** One line of at most {@code maxCodePoints}, with nothing in it that steers a terminal or reverses the line. */
    public static String printable(String text, int maxCodePoints) {
        if (text.length() <= maxCodePoints && isPlainAscii(text)) {
            return text.strip();
        }
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .strip()
                .codePoints()
                .limit(maxCodePoints)
                .forEach(codePoint -> kept.appendCodePoint(isSafe(codePoint) ? codePoint : ' '));
        return kept.toString().strip();
    }

    /** Formats the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** "1 note", "2 notes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Every heartbeat holds two names, and most need no normalising. */
    private static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static boolean isSafe(int codePoint) {
        boolean isBreakOrOverride =
                (codePoint >= 0x2028 && codePoint <= 0x202E) || (codePoint >= 0x2066 && codePoint <= 0x2069);
        return !Character.isISOControl(codePoint) && !isBreakOrOverride;
    }

    /** Someone's text as a short part of a port's or a file's name: all but letters, digits and hyphens become _. */
    public static String asLabel(String text) {
        return text.replaceAll("[^\\p{L}\\p{M}\\p{N}-]", "_")
                .codePoints()
                .limit(32)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
