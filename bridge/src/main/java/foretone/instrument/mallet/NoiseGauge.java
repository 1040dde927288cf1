package foretone.instrument.mallet;

import java.util.Arrays;

/** Measures a sensor's noise from the heights themselves, so that no threshold needs a unit. */
final class NoiseGauge {
    private static final int WINDOW = 128;
    private static final int MIN_SAMPLES = 8;

    /** The lower quartile of the size of white noise's third difference, in standard deviations of the noise. */
    private static final double QUARTILE_IN_DEVIATIONS = 1.425;

    private final double[] roughness = new double[WINDOW];
    private final double[] sorted = new double[WINDOW];
    private long count;
    private double deviation = Double.POSITIVE_INFINITY;
    private double smallestStep = Double.POSITIVE_INFINITY;

    void update(Track track) {
        if (track.size() < 4) {
            return;
        }
        double third = Math.abs(track.height(0) - 3 * track.height(1) + 3 * track.height(2) - track.height(3));
        double step = Math.abs(track.height(0) - track.height(1));
        if (step > 0) {
            smallestStep = Math.min(smallestStep, step);
        }
        roughness[(int) (count++ % WINDOW)] = third;
        if (count % (count < WINDOW ? MIN_SAMPLES : 4 * MIN_SAMPLES) == 0) {
            int filled = (int) Math.min(count, WINDOW);
            System.arraycopy(roughness, 0, sorted, 0, filled);
            Arrays.sort(sorted, 0, filled);
            // A low quantile passes over the impacts. Few samples can be smooth by chance, hence the allowance.
            deviation = sorted[filled / 4] / QUARTILE_IN_DEVIATIONS * (1 + 24.0 / filled);
        }
    }

    /** The standard deviation of the noise, or of the flicker of a sensor that reports whole steps. */
    double deviation() {
        return Math.max(deviation, smallestStep / 3);
    }
}
