package foretone.io.file;

import foretone.music.Nanos;

/** Decides which samples to leave out so that time never runs backwards, keeping as many as possible. */
final class TimeOrder {
    /** The longest take that a table may hold. */
    static final long MAX_SPAN_NANOS = 24 * 3600 * Nanos.SECOND;

    private TimeOrder() {}

    /** Marks a longest run of times that never decrease; among equals, the one with the earlier rows. */
    static boolean[] keep(long[] timesNanos) {
        int[] runFrom = new int[timesNanos.length];
        long[] latestStart = new long[timesNanos.length];
        int longest = 0;
        for (int row = timesNanos.length - 1; row >= 0; row--) {
            if (isSpike(timesNanos, row)) {
                continue;
            }
            int low = 0;
            int high = longest;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (latestStart[middle] >= timesNanos[row]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            latestStart[low] = timesNanos[row];
            runFrom[row] = low + 1;
            longest = Math.max(longest, low + 1);
        }
        boolean[] isKept = new boolean[timesNanos.length];
        long lastNanos = Long.MIN_VALUE;
        for (int row = 0; row < timesNanos.length && longest > 0; row++) {
            if (runFrom[row] == longest && timesNanos[row] >= lastNanos) {
                isKept[row] = true;
                lastNanos = timesNanos[row];
                longest--;
            }
        }
        return isKept;
    }

    // Next to the end of a file, counting rows cannot tell a leap forward from a step back.
    private static boolean isSpike(long[] timesNanos, int row) {
        return row > 0
                && row + 1 < timesNanos.length
                && timesNanos[row - 1] <= timesNanos[row + 1]
                && timesNanos[row] - timesNanos[row + 1] > Nanos.SECOND;
    }
}
