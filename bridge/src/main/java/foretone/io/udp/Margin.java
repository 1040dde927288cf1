package foretone.io.udp;

import foretone.io.Os;
import foretone.music.Nanos;

/** How early to wake from one kind of sleep. It settles where about one sleep in 50 runs past it. */
final class Margin {
    /** Windows can oversleep by a whole tick of its 64 Hz timer. Elsewhere a long spin only starves the sensor. */
    static final long MAX_NANOS = (Os.current() == Os.WINDOWS ? 16 : 2) * Nanos.MILLISECOND;

    private static final double GROWTH = 1.25;
    private static final double SHRINKAGE = Math.pow(GROWTH, -1.0 / 50);

    private final long minNanos;
    private double nanos = Nanos.MILLISECOND;

    Margin(long minNanos) {
        this.minNanos = minNanos;
    }

    long nanos() {
        return (long) nanos;
    }

    /** A sleep that was cut short says nothing, and nor does a stall that no margin would have covered. */
    void learn(long oversleptNanos) {
        if (oversleptNanos >= 0 && oversleptNanos <= 2 * MAX_NANOS) {
            nanos *= oversleptNanos > nanos ? GROWTH : SHRINKAGE;
            nanos = Math.max((double) minNanos, Math.min((double) MAX_NANOS, nanos));
        }
    }
}
