package foretone.instrument.phrase;

import java.util.Arrays;

/** The last few values of something. */
final class Latest {
    private final double[] values;
    private final double[] sorted;
    private int count;
    private int next;

    Latest(int size) {
        values = new double[size];
        sorted = new double[size];
    }

    void add(double value) {
        values[next] = value;
        next = (next + 1) % values.length;
        count = Math.min(values.length, count + 1);
        System.arraycopy(values, 0, sorted, 0, count);
        Arrays.sort(sorted, 0, count);
    }

    /** The value that this share of them lie below, or 0 if there are none. */
    double quantile(double share) {
        return count == 0 ? 0 : sorted[(int) (share * (count - 1) + 0.5)];
    }
}
