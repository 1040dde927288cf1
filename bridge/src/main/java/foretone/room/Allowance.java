package foretone.room;

import foretone.music.Nanos;

/** A token bucket, kept as the time up to which it has been spent. */
final class Allowance {
    private final double nanosEach;
    private final long burstNanos;
    private long spentUntilNanos = Nanos.LONG_AGO;

    Allowance(double perSecond, long burstNanos) {
        nanosEach = Nanos.SECOND / perSecond;
        this.burstNanos = burstNanos;
    }

    boolean take(int amount, long nowNanos) {
        long untilNanos = Math.max(spentUntilNanos, nowNanos - burstNanos) + (long) (amount * nanosEach);
        if (untilNanos > nowNanos) {
            return false;
        }
        spentUntilNanos = untilNanos;
        return true;
    }
}
