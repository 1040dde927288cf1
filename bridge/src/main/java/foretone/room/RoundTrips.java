package foretone.room;

import foretone.music.Nanos;

/** A bridge's latest requests to one relay, and which of them were answered. */
final class RoundTrips {
    private static final int KEPT = 64;
    private static final double GAIN = 1.0 / 8;

    /** A request younger than this may still be on its way, and so is not yet lost. */
    private static final long OVERDUE_NANOS = Nanos.SECOND;

    private final long[] sentNanos = new long[KEPT];
    private final boolean[] isAnswered = new boolean[KEPT];
    private final boolean[] isTimed = new boolean[KEPT];
    private long count;
    private double meanNanos = Double.NaN;

    /** Returns the request's sequence number. A join is not timed, since it waits for signatures. */
    long start(boolean isPing, long nowNanos) {
        int slot = (int) (count % KEPT);
        sentNanos[slot] = nowNanos;
        isAnswered[slot] = false;
        isTimed[slot] = isPing;
        return count++;
    }

    /** False for a repeat, and for an answer to nothing that was lately asked. */
    boolean finish(long sequence, long nowNanos) {
        int slot = Math.floorMod(sequence, KEPT);
        if (sequence < Math.max(0, count - KEPT) || sequence >= count || isAnswered[slot]) {
            return false;
        }
        isAnswered[slot] = true;
        if (isTimed[slot]) {
            double tripNanos = (double) (nowNanos - sentNanos[slot]);
            meanNanos = Double.isNaN(meanNanos) ? tripNanos : meanNanos + GAIN * (tripNanos - meanNanos);
        }
        return true;
    }

    double meanMillis() {
        return meanNanos / Nanos.MILLISECOND;
    }

    double lossShare(long nowNanos) {
        int settled = 0;
        int lost = 0;
        for (int slot = 0; slot < KEPT; slot++) {
            if (isTimed[slot] && (isAnswered[slot] || nowNanos - sentNanos[slot] >= OVERDUE_NANOS)) {
                settled++;
                lost += isAnswered[slot] ? 0 : 1;
            }
        }
        return (double) lost / Math.max(1, settled);
    }
}
