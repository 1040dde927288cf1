package foretone.instrument.tabla;

import foretone.instrument.phrase.Anticipator;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Stock phrases of kaidas and relas. They suggest how a phrase goes on before this player has repeated it. */
final class Idioms {
    private static final String PHRASES = """
            dha dha te te dha dha tin na na na te te dha dha dhin na
            dha te te dha te te dha dha te te dha ge tin na ke na na te te na te te na na te te dha ge dhin na ge na
            dha tin dha ge na dha te te ke te dha tin dha ge tin na ke na
            na tin na ke na na te te ke te dha tin dha ge dhin na ge na
            dha ge na dha ge na dha ge dhin na ge na dha ge na dha ge tin na ke na
            dha ge te te dha ge te te ke te dha ge na ge tin na ke na
            na ke te te na ke te te ke te dha ge na ge dhin na ge na
            dha te te ke te te ke te te ke te dha te te ke te te ke na te te ke te te ke
            dha te te ge te na ge dhin na ge na
            te te ke te ge dhin ge na dha
            """;

    /** Bols that are struck alike, by their standard spellings. */
    private static final Map<String, String> STROKE_OF = Map.of("ti", "te", "ra", "te", "ta", "te", "tun", "tin");

    private static final List<String> STROKES = TextLines.words(PHRASES);
    private static final int AHEAD = 4;
    private static final int MAX_RUN = 5;
    private static final double ODDS_PER_STROKE = 4;

    /** The weight of the chance that the phrase is none of these. */
    private static final double OTHER_PHRASE = 30;

    private final Khali khali = new Khali();
    private final int[] runs = new int[STROKES.size()];
    private final Map<String, Anticipator.Named> latest = new HashMap<>();
    private final long[] gapsNanos = new long[5];
    private long lastNanos = Nanos.LONG_AGO;

    /** Takes a stroke, and suggests the next few at the present speed, among bols that the player has used. */
    List<Anticipator.Suggestion> hear(Anticipator.Named played) {
        String standard = Bols.standard(played.voice());
        String stroke = STROKE_OF.getOrDefault(standard, standard);
        if (STROKES.contains(stroke)) {
            latest.put(stroke, played);
        }
        double[] odds = new double[runs.length];
        double total = OTHER_PHRASE;
        for (int i = runs.length - 1; i >= 0; i--) {
            runs[i] = STROKES.get(i).equals(stroke) ? Math.min(MAX_RUN, i == 0 ? 1 : runs[i - 1] + 1) : 0;
            odds[i] = runs[i] == 0 ? 0 : Math.pow(ODDS_PER_STROKE, runs[i]);
            total += odds[i];
        }
        long gapNanos = usualGapNanos(played.onsetNanos());
        List<Anticipator.Suggestion> suggestions = new ArrayList<>(khali.hear(stroke, played));
        double share = suggestions.isEmpty() ? 1 : 1 - suggestions.get(0).chance();
        for (int step = 1; step <= AHEAD; step++) {
            Map<String, Double> chances = new TreeMap<>();
            for (int i = 0; i + step < runs.length; i++) {
                if (odds[i] > 0) {
                    chances.merge(STROKES.get(i + step), share * odds[i] / total, Double::sum);
                }
            }
            long dueNanos = lastNanos + step * gapNanos;
            chances.forEach((next, chance) -> {
                Anticipator.Named like = latest.get(next);
                if (like != null) {
                    suggestions.add(new Anticipator.Suggestion(
                            new Anticipator.Named(like.voice(), dueNanos, like.note()), chance));
                }
            });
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
