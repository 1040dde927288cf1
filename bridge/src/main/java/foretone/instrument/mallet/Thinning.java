package foretone.instrument.mallet;

import foretone.music.Nanos;
import java.util.function.LongSupplier;

/** Leaves out most of the predictions that later ones will replace before any listener has to act. */
final class Thinning {
    /** A screen still gets each frame's, and a listener with a very large trim one that is nearly fresh. */
    private static final long GAP_NANOS = 14 * Nanos.MILLISECOND;

    /** For a listener's trim and port. The delay itself is doubled, for its spikes. */
    private static final long SPARE_NANOS = 50 * Nanos.MILLISECOND;

    private static final long MEASURE_NANOS = 250 * Nanos.MILLISECOND;

    private final LongSupplier furthestNanos;
    private long reachNanos;
    private long measuredNanos = Nanos.LONG_AGO;
    private long quietUntilNanos = Nanos.LONG_AGO;

    Thinning(LongSupplier furthestNanos) {
        this.furthestNanos = furthestNanos;
    }

    /** Whether to send a prediction. The first of a stroke always goes, and so does one that replaces a near one. */
    boolean admits(long strikeNanos, boolean isFirst, long nowNanos) {
        if (nowNanos - measuredNanos >= MEASURE_NANOS) {
            measuredNanos = nowNanos;
            reachNanos = 2 * furthestNanos.getAsLong() + SPARE_NANOS;
        }
        if (!isFirst && nowNanos < quietUntilNanos && strikeNanos - nowNanos > reachNanos) {
            return false;
        }
        quietUntilNanos = Math.min(nowNanos + GAP_NANOS, strikeNanos - reachNanos);
        return true;
    }
}
