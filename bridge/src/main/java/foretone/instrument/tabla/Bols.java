package foretone.instrument.tabla;

import foretone.music.Stroke;
import foretone.music.Text;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The usual spellings of the bols, and which of them sound alike. */
final class Bols {
    /** Each line is one bol; its first spelling stands for all. */
    private static final List<String> SPELLINGS = List.of(
            "dha dhaa धा ध",
            "dhin dhim dhi dhee dhii dheen धिं धीं धिन धिन् धी धि",
            "na naa n ना न",
            "ta taa ता त",
            "tin tim teen तिं तीं तिन तिन्",
            "ti tii tee ती ति",
            "tun tu too toon thun तूं तू तुं तु तुन",
            "te tit tet ते टे ट",
            "ra re र रे",
            "ge ga gi ghe ghi gha गे ग गि घे घि",
            "ke ka ki kat kath kii के क कि कत कत्");

    /** Gharanas and books differ over which of these a theka has. */
    private static final List<String> KIN = List.of("na ta", "tin ti tun", "ti te ra ta", "tun na");

    private static final Map<String, String> STANDARD = new HashMap<>();
    private static final Set<String> KIN_PAIRS = new HashSet<>();

    static {
        for (String line : SPELLINGS) {
            List<String> words = TextLines.words(line);
            words.forEach(word -> STANDARD.put(word, words.get(0)));
        }
        for (String line : KIN) {
            List<String> words = TextLines.words(line);
            words.forEach(one -> words.forEach(other -> KIN_PAIRS.add(one + " " + other)));
        }
    }

    private Bols() {}

    /** Names that differ only in case are one bol. */
    static String folded(String bol) {
        return Text.printable(bol, Stroke.MAX_BOL_LENGTH).toLowerCase(Locale.ROOT);
    }

    /** The standard spelling, without the accents of a transliteration; an unknown bol is only folded. */
    static String standard(String bol) {
        String folded = folded(bol);
        if (folded.chars().allMatch(letter -> letter < 128)) {
            return STANDARD.getOrDefault(folded, folded);
        }
        String plain = Normalizer.normalize(folded, Normalizer.Form.NFD).replaceAll("[\\u0300-\\u036f]", "");
        return STANDARD.getOrDefault(plain, folded);
    }

    /** Takes standard spellings. */
    static boolean areKin(String one, String other) {
        return KIN_PAIRS.contains(one + " " + other);
    }
}
