package foretone.instrument.mallet;

import java.util.Arrays;

/** How high this player usually lifts the mallet: the yardstick that tells a soft stroke from a tremble. */
final class StrokeSizes {
    private static final int KEPT = 15;

    private final double[] peaks = new double[KEPT];
    private final double[] sorted = new double[KEPT];
    private long count;
    private double usual;

    void add(double peak) {
        peaks[(int) (count++ % KEPT)] = peak;
        int filled = (int) Math.min(count, KEPT);
        System.arraycopy(peaks, 0, sorted, 0, filled);
        Arrays.sort(sorted, 0, filled);
        usual = sorted[(filled - 1) / 2];
    }

    /** The median of the latest strokes, or zero before the first. */
    double usual() {
        return usual;
    }
}
