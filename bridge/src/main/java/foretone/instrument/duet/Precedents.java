package foretone.instrument.duet;

import java.util.Arrays;

/** Sums up how long an interval has taken before: in earlier takes, and wherever else its passage comes. */
final class Precedents {
    /**
     * Weights are relative to the latest take's.
     *
     * @param ageing the weight of each take over the next newer one's
     * @param repeatWeight the weight of the same passage elsewhere
     * @param width beyond this share of the interval, a precedent counts as an outlier
     * @param likenessFloor how little it matters which take today's playing has lately resembled
     * @param likenessRate how quickly that is judged
     */
    record Tuning(double ageing, double repeatWeight, double width, double likenessFloor, double likenessRate) {}

    /** No precedent has a weight of zero. The variance is between precedents, in square seconds. */
    record Summary(double seconds, double variance, double weight) {}

    private static final Summary UNKNOWN = new Summary(0, 0, 0);
    private static final int REPEATS_EACH_WAY = 3;
    private static final double FLOOR_SECONDS = 0.1;

    private final Piece piece;
    private final Lore lore;
    private final Tuning tuning;
    private final double[] misfits = new double[Lore.TAKES];
    private final double[] values = new double[Lore.TAKES * (1 + 2 * REPEATS_EACH_WAY)];
    private final double[] weights = new double[values.length];
    private int count;

    Precedents(Piece piece, Lore lore, Tuning tuning) {
        this.piece = piece;
        this.lore = lore;
        this.tuning = tuning;
        Arrays.fill(misfits, 0.05);
    }

    Summary of(int chord) {
        count = 0;
        gather(chord, 1);
        int earlier = chord;
        int later = chord;
        for (int i = 0; i < REPEATS_EACH_WAY; i++) {
            earlier = earlier == Piece.NONE ? earlier : piece.earlier(earlier);
            later = later == Piece.NONE ? later : piece.later(later);
            gather(earlier, tuning.repeatWeight);
            gather(later, tuning.repeatWeight);
        }
        if (count == 0) {
            return UNKNOWN;
        }
        double centre = centre(centre(centre(Double.NaN)));
        double total = 0;
        double deviation = 0;
        for (int i = 0; i < count; i++) {
            total += weights[i];
            deviation += weights[i] * Math.abs(values[i] - centre);
        }
        return new Summary(centre, deviation * deviation / (total * total), total);
    }

    /** Notes which of the earlier takes was closest, given the interval at their tempo. */
    void observe(int chord, double seconds) {
        for (int age = 0; age < lore.intervalCount(chord); age++) {
            double miss = Math.abs(lore.intervalSeconds(chord, age) - seconds) / (seconds + FLOOR_SECONDS);
            misfits[age] += tuning.likenessRate * (Math.min(0.5, miss) - misfits[age]);
        }
    }

    private void gather(int chord, double weight) {
        double aged = weight;
        for (int age = 0; chord != Piece.NONE && age < lore.intervalCount(chord); age++) {
            double likeness =
                    (misfits[0] + misfits[1] + 2 * tuning.likenessFloor) / (misfits[age] + tuning.likenessFloor) / 2;
            values[count] = lore.intervalSeconds(chord, age);
            weights[count++] = aged * likeness * likeness;
            aged *= tuning.ageing;
        }
    }

    /** One step towards a mean that ignores outliers. */
    private double centre(double guess) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < count; i++) {
            double score = Double.isNaN(guess) ? 0 : (values[i] - guess) / (tuning.width * (guess + FLOOR_SECONDS));
            double weight = weights[i] / (1 + score * score);
            sum += weight * values[i];
            total += weight;
        }
        return sum / total;
    }
}
