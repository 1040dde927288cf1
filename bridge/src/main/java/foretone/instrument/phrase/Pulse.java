package foretone.instrument.phrase;

import foretone.music.Nanos;
import java.util.ArrayDeque;

/** Finds the beat from the intervals between strokes, where no tala gives it. */
final class Pulse {
    private static final int STROKES = 48;
    private static final double BIN_SECONDS = 0.01;
    private static final int SHORTEST_BINS = 33;
    private static final int LONGEST_BINS = 100;
    private static final int BINS = 4 * LONGEST_BINS + 4;
    private static final int PHASES = 24;
    private static final int MIN_STROKES = 8;

    private final ArrayDeque<Hit> recent = new ArrayDeque<>();
    private final double[] intervals = new double[BINS];
    private double beatSeconds = 0.5;
    private double anchorSeconds = Double.NaN;
    private long beat;

    void hear(Hit hit, Beats beats) {
        for (int i = 0; i < BINS; i++) {
            intervals[i] *= 0.96;
        }
        for (Hit earlier : recent) {
            double bins = (hit.seconds() - earlier.seconds()) / BIN_SECONDS;
            double weight = loudness(hit) * loudness(earlier) * (earlier.voice() == hit.voice() ? 1 : 0.5);
            for (int i = (int) Math.max(0, Math.min(BINS, bins - 3)); i < Math.min(BINS, bins + 4); i++) {
                intervals[i] += weight * Math.max(0, 1 - Math.abs(i - bins) / 4);
            }
        }
        recent.add(hit);
        if (recent.size() > STROKES) {
            recent.remove();
        }
        if (recent.size() >= MIN_STROKES && !(hit.seconds() < anchorSeconds + beatSeconds * 0.9)) {
            beatSeconds = period();
            double foundSeconds = lastBeatSeconds(hit.seconds());
            beat += Double.isNaN(anchorSeconds) ? 0 : Math.round((foundSeconds - anchorSeconds) / beatSeconds);
            anchorSeconds = foundSeconds;
            beats.followPulse(new Beats.Place(Nanos.ofSeconds(anchorSeconds), (double) beat, beatSeconds, "", 0));
        }
    }

    /** The interval that recurs most, with its double and fourfold, leaning to 110 bpm and to the present tempo. */
    private double period() {
        double best = 0;
        double bestSeconds = beatSeconds;
        for (int quarters = 4 * SHORTEST_BINS; quarters <= 4 * LONGEST_BINS; quarters++) {
            double seconds = quarters * BIN_SECONDS / 4;
            double off = (seconds - 0.55) / (seconds + 0.55);
            double score = (intervals[(quarters + 2) / 4] + intervals[(quarters + 1) / 2] + intervals[quarters])
                    * (1 - 3 * off * off)
                    * (Math.abs(seconds / beatSeconds - 1) < 0.06 ? 1.15 : 1);
            if (score > best) {
                best = score;
                bestSeconds = seconds;
            }
        }
        return bestSeconds;
    }

    /** The phase that the loud and recent strokes fall on, leaning to the present one. */
    private double lastBeatSeconds(double nowSeconds) {
        double best = -1;
        double bestSeconds = nowSeconds;
        for (int phase = 0; phase < PHASES; phase++) {
            double atSeconds = nowSeconds - phase * beatSeconds / PHASES;
            double score = 0;
            for (Hit hit : recent) {
                score += loudness(hit) * onBeat(hit.seconds() - atSeconds) / (1 + Math.abs(nowSeconds - hit.seconds()));
            }
            score *= onBeat(anchorSeconds - atSeconds) > 0 ? 1.3 : 1;
            if (score > best) {
                best = score;
                bestSeconds = atSeconds;
            }
        }
        return bestSeconds;
    }

    private double onBeat(double offSeconds) {
        double beats = offSeconds / beatSeconds;
        return Math.max(0, 1 - 8 * Math.abs(beats - Math.rint(beats)));
    }

    private static double loudness(Hit hit) {
        return hit.note().velocity() / 127.0;
    }
}
