package foretone.instrument.tabla;

import foretone.instrument.phrase.Anticipator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A theme comes again in khali with the bayan closed: dha as na, dhin as tin, ge as ke. Once that has begun, this
 * suggests the rest of it.
 */
final class Khali {
    private static final Map<String, String> CLOSED = Map.of("dha", "na", "dhin", "tin", "ge", "ke");
    private static final int STROKES = 64;
    private static final int MAX_RUN = 8;
    private static final int AHEAD = 4;

    private record Played(String stroke, String closed, Anticipator.Named named) {}

    private final List<Played> recent = new ArrayList<>();

    List<Anticipator.Suggestion> hear(String stroke, Anticipator.Named named) {
        recent.add(0, new Played(stroke, CLOSED.getOrDefault(stroke, stroke), named));
        if (recent.size() > STROKES) {
            recent.remove(STROKES);
        }
        int bestBack = 0;
        int bestScore = 0;
        for (int back = AHEAD; back < recent.size(); back++) {
            int score = score(back);
            if (score > bestScore) {
                bestBack = back;
                bestScore = score;
            }
        }
        List<Anticipator.Suggestion> suggestions = new ArrayList<>();
        for (int step = 1; step <= AHEAD && bestScore > 2; step++) {
            Played then = recent.get(bestBack - step);
            long dueNanos = named.onsetNanos()
                    + then.named.onsetNanos()
                    - recent.get(bestBack).named.onsetNanos();
            double chance = Math.min(1, (bestScore - 2) / 4.0);
            recent.stream()
                    .filter(played -> played.stroke.equals(then.closed))
                    .findFirst()
                    .map(like -> new Anticipator.Named(like.named.voice(), dueNanos, like.named.note()))
                    .ifPresent(next -> suggestions.add(new Anticipator.Suggestion(next, chance)));
        }
        return suggestions;
    }

    /** How many of the latest strokes are the closed form of those so far back; 0 unless one of them was open. */
    private int score(int back) {
        int opened = 0;
        int run = 0;
        while (run < MAX_RUN
                && back + run < recent.size()
                && recent.get(run).stroke.equals(recent.get(back + run).closed)) {
            opened += CLOSED.containsKey(recent.get(back + run).stroke) ? 1 : 0;
            run++;
        }
        return opened == 0 ? 0 : run + opened - 1;
    }
}
