package foretone.instrument.tabla;

import foretone.instrument.phrase.Anticipator;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A primer's first kaidas and rela. They suggest how a phrase goes on before this player has repeated it. */
final class Idioms {
    /** Dha dha tete, dha tete dha, dhati dhage with its khali, and dha tirakita taka, spelt as they are struck. */
    private static final String PHRASES = """
            dha dha te te dha dha tin na na na te te dha dha dhin na
            dha te te dha te te dha dha te te dha ge tin na ke na na te te na te te na na te te dha ge dhin na ge na
            dha te dha ge na dha te te ke te dha te dha ge tin na ke na
            na te na ke na na te te ke te dha te dha ge dhin na ge na
            dha te te ke te te ke te te ke te dha te te ke te te ke na te te ke te te ke
            """;

    /** Bols that are struck alike, by their standard spellings. */
    private static final Map<String, String> STROKE_OF = Map.of("ti", "te", "ra", "te", "ta", "te", "tun", "tin");

    /** With a long vowel, ti and ta are the ringing strokes. */
    private static final Map<String, String> LONG_VOWELS =
            Map.of("tii", "tin", "tee", "tin", "ती", "tin", "taa", "na", "ता", "na");

    private static final List<String> NAMES =
            TextLines.words(PHRASES).stream().distinct().toList();

    /** The phrases in a row, as places in {@link #NAMES}. */
    private static final int[] STROKES =
            TextLines.words(PHRASES).stream().mapToInt(NAMES::indexOf).toArray();

    private static final int AHEAD = 4;
    private static final double MIN_CHANCE = 0.03;
    private static final int MAX_RUN = 5;
    private static final int DOUBLINGS_PER_STROKE = 2;

    /** The weight of the chance that the phrase is none of these. */
    private static final double OTHER_PHRASE = 30;

    private final Khali khali = new Khali();
    private final int[] runs = new int[STROKES.length];
    private final Map<Integer, Anticipator.Named> latest = new HashMap<>();
    private final long[] gapsNanos = new long[5];
    private long lastNanos = Nanos.LONG_AGO;

    /** Takes a stroke, and suggests the next few at the present speed, among bols that the player has used. */
    List<Anticipator.Suggestion> hear(Anticipator.Named played) {
        String standard = Bols.standard(played.voice());
        String stroke = LONG_VOWELS.getOrDefault(played.voice(), STROKE_OF.getOrDefault(standard, standard));
        int name = NAMES.indexOf(stroke);
        latest.put(name, played);
        double[][] odds = new double[AHEAD][NAMES.size()];
        double total = OTHER_PHRASE;
        for (int i = runs.length - 1; i >= 0; i--) {
            runs[i] = STROKES[i] == name ? Math.min(MAX_RUN, i == 0 ? 1 : runs[i - 1] + 1) : 0;
            if (runs[i] > 0) {
                int weight = 1 << (DOUBLINGS_PER_STROKE * runs[i]);
                total += weight;
                for (int step = 1; step <= AHEAD && i + step < runs.length; step++) {
                    odds[step - 1][STROKES[i + step]] += weight;
                }
            }
        }
        long gapNanos = usualGapNanos(played.onsetNanos());
        List<Anticipator.Suggestion> suggestions = new ArrayList<>(khali.hear(stroke, played));
        double share = suggestions.isEmpty() ? 1 : 1 - suggestions.get(0).chance();
        for (int step = 1; step <= AHEAD; step++) {
            for (int next = 0; next < NAMES.size(); next++) {
                double chance = share * odds[step - 1][next] / total;
                Anticipator.Named like = latest.get(next);
                if (chance > MIN_CHANCE && like != null) {
                    suggestions.add(new Anticipator.Suggestion(
                            new Anticipator.Named(like.voice(), lastNanos + step * gapNanos, like.note()), chance));
                }
            }
        }
        return suggestions;
    }

    private long usualGapNanos(long onsetNanos) {
        System.arraycopy(gapsNanos, 0, gapsNanos, 1, gapsNanos.length - 1);
        gapsNanos[0] = Math.min(Nanos.SECOND, Math.abs(onsetNanos - lastNanos));
        lastNanos = Math.max(lastNanos, onsetNanos);
        long[] sorted = gapsNanos.clone();
        Arrays.sort(sorted);
        return (sorted[1] + sorted[2] + sorted[3]) / 3;
    }
}
