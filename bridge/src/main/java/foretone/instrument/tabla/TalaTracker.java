package foretone.instrument.tabla;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the tala and the place in it: the best path through each theka, allowing wrong, missed and added strokes. */
final class TalaTracker {
    private static final double KEEP = 0.93;
    private static final double SAME_GAIN = 1.2;
    private static final double KIN_GAIN = 0.6;
    private static final double WRONG_COST = 2;
    private static final double SLIP_COST = 2.5;
    private static final double OFF_SAM_COST = 1.5;

    /** What the best path must score to be as likely as no theka at all. */
    private static final double NO_TALA_SCORE = 4.5;

    private static final double MIN_BEAT_SECONDS = 0.08;
    private static final double MAX_BEAT_SECONDS = 6;

    /** The player is at a step of a tala, which by its pulse fell at that time. */
    record Reading(Tala tala, int step, double seconds, double beatSeconds, double confidence) {}

    private record Path(double score, double seconds, double beatSeconds, int strokes) {}

    private final List<Tala> talas;
    private final List<Path[]> paths = new ArrayList<>();

    TalaTracker(List<Tala> talas) {
        this.talas = talas;
        talas.forEach(tala -> paths.add(new Path[0]));
    }

    Reading hear(String bol, double seconds) {
        String standard = Bols.standard(bol);
        Map<String, Double> gains = new HashMap<>();
        double total = Math.exp(NO_TALA_SCORE);
        Path best = new Path(Double.NEGATIVE_INFINITY, seconds, 1, 0);
        int bestTala = 0;
        int bestStep = 0;
        for (int i = 0; i < talas.size(); i++) {
            Tala tala = talas.get(i);
            Path[] after = new Path[tala.steps().size()];
            for (int step = 0; step < after.length; step++) {
                double gain = gains.computeIfAbsent(
                        tala.step(step).standard(),
                        written -> written.equals(standard)
                                ? SAME_GAIN
                                : Bols.areKin(written, standard) ? KIN_GAIN : -WRONG_COST);
                after[step] = bestInto(tala, paths.get(i), step, gain, seconds);
                total += Math.exp(after[step].score);
                if (after[step].score > best.score) {
                    best = after[step];
                    bestTala = i;
                    bestStep = step;
                }
            }
            paths.set(i, after);
        }
        double confidence = best.strokes < 3 ? 0 : Math.exp(best.score) / total;
        return new Reading(talas.get(bestTala), bestStep, best.seconds, best.beatSeconds, confidence);
    }

    private static Path bestInto(Tala tala, Path[] before, int step, double gain, double seconds) {
        Path best = new Path(gain - (step == 0 ? 0 : OFF_SAM_COST), seconds, 1, 1);
        if (before.length == 0) {
            return best;
        }
        Path stayed = before[step];
        if (KEEP * stayed.score - SLIP_COST > best.score && seconds - stayed.seconds < stayed.beatSeconds) {
            best = new Path(KEEP * stayed.score - SLIP_COST, stayed.seconds, stayed.beatSeconds, stayed.strokes);
        }
        for (int back = 1; back <= 2; back++) {
            Path from = before[Math.floorMod(step - back, before.length)];
            Path moved =
                    move(from, tala.beatOf(step) - tala.beatOf(step - back), gain - (back - 1) * SLIP_COST, seconds);
            if (moved.score > best.score
                    && moved.beatSeconds >= MIN_BEAT_SECONDS
                    && moved.beatSeconds <= MAX_BEAT_SECONDS) {
                best = moved;
            }
        }
        return best;
    }

    private static Path move(Path from, double beats, double gain, double seconds) {
        double score = KEEP * from.score + gain;
        if (from.strokes == 1) {
            return new Path(score, seconds, (seconds - from.seconds) / beats, 2);
        }
        double dueSeconds = from.seconds + beats * from.beatSeconds;
        double errorSeconds = seconds - dueSeconds;
        double error = errorSeconds / (0.02 + 0.06 * beats * from.beatSeconds);
        if (Math.abs(error) > 3) {
            // A pause or a new speed: the place may hold, but the pulse must be found again.
            return new Path(Math.min(score, 2 * NO_TALA_SCORE) - 2 * SLIP_COST, seconds, from.beatSeconds, 1);
        }
        double tempoGain = Math.max(0.25, 1.0 / from.strokes) / Math.max(1, beats);
        return new Path(
                score + 0.6 - error * error / 2,
                dueSeconds + 0.7 * errorSeconds,
                from.beatSeconds + tempoGain * errorSeconds,
                from.strokes + 1);
    }
}
