package foretone.engine.surface;

import foretone.music.Nanos;
import java.util.function.DoubleSupplier;

/**
 * For a value in the player's own unit. The middle of the fader is the value as it stands, and a fader that is left
 * alone returns there, so that it can go further.
 */
final class RelativeScale implements Scale {
    static final long REST_NANOS = 3 * Nanos.SECOND;

    private final DoubleSupplier spans;
    private double middle;

    /** Held still under a finger, and 0 at rest. */
    private double span;

    private long movedNanos = Nanos.LONG_AGO;

    RelativeScale(DoubleSupplier spans) {
        this.spans = spans;
    }

    void advanceTo(long nowNanos) {
        if (nowNanos - movedNanos >= REST_NANOS) {
            span = 0;
        }
    }

    @Override
    public double toValue(double position, double current, long nowNanos) {
        if (span == 0) {
            middle = current;
            span = spans.getAsDouble();
        }
        movedNanos = nowNanos;
        return middle + (2 * position - 1) * span;
    }

    @Override
    public double toPosition(double value) {
        return span == 0 ? 0.5 : 0.5 + (value - middle) / (2 * span);
    }
}
