package foretone.engine;

import foretone.instrument.Control;
import foretone.music.Nanos;
import java.util.List;
import java.util.function.LongSupplier;

/** How long after its time everything sounds here, the player's own notes and the click included. */
public final class Lag {
    static final double MAX_MILLIS = 250;

    /** About what a player feels as their instrument standing eight metres away. */
    public static final long MAX_AUTO_NANOS = 25 * Nanos.MILLISECOND;

    private static final long ADJUST_NANOS = 250 * Nanos.MILLISECOND;

    /** Slow enough to pass unnoticed in the middle of a phrase. */
    private static final long STEP_NANOS = 2 * Nanos.MILLISECOND;

    private boolean isAuto;
    private long nanos;
    private long adjustedNanos = Nanos.LONG_AGO;

    long nanos() {
        return nanos;
    }

    List<Control> controls() {
        return List.of(
                new Control(
                                "/foretone/lag",
                                List.of(Control.Argument.number("ms", 0, MAX_MILLIS)),
                                "Delays your own sound and everyone else's by this much.",
                                (values, nowNanos) -> {
                                    isAuto = false;
                                    nanos = Nanos.ofMillis(values.number(0));
                                })
                        .showing(() -> Nanos.toMillis(nanos)),
                Control.button(
                                "/foretone/lag/auto",
                                "Lets the lag follow the furthest player's delay, up to 25 ms.",
                                nowNanos -> isAuto = true)
                        .showing(() -> isAuto ? 1 : 0));
    }

    /** The supplier gives the lag at which nothing would need predicting. */
    void poll(LongSupplier neededNanos, long nowNanos) {
        if (isAuto && nowNanos - adjustedNanos >= ADJUST_NANOS) {
            adjustedNanos = nowNanos;
            long wantedNanos = Math.max(0, Math.min(MAX_AUTO_NANOS, neededNanos.getAsLong()));
            // Holding still through small dips keeps jitter out of the player's own sound.
            if (wantedNanos > nanos || wantedNanos < nanos - STEP_NANOS || wantedNanos == 0) {
                nanos += Math.max(-STEP_NANOS, Math.min(STEP_NANOS, wantedNanos - nanos));
            }
        }
    }
}
