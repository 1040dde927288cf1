package foretone.engine;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Stage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Sounds one player's pads as they arrive. */
final class PadReceiver {
    /** A tablet's release crosses Wi-Fi once, and may never come. */
    static final long MAX_HOLD_NANOS = 8 * Nanos.SECOND;

    private static final long MAX_AGE_NANOS = 2 * Nanos.SECOND;

    /** General MIDI's drums, from the bass drum up. */
    private static final int CHANNEL = 10;

    private static final int LOWEST_PITCH = 36;

    private final Stage stage;
    private final LongUnaryOperator toLocalNanos;
    private final long[] latestOrders = new long[Pads.COUNT];
    private final long[] endNanos = new long[Pads.COUNT];

    PadReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        this.stage = stage;
        this.toLocalNanos = toLocalNanos;
        Arrays.fill(latestOrders, -1);
        Arrays.fill(endNanos, Nanos.NEVER);
    }

    void onMessage(long order, ByteBuffer message, long nowNanos) {
        long playedNanos = Math.min(nowNanos, toLocalNanos.applyAsLong(message.getLong()));
        int pad = message.get();
        int velocity = message.get();
        if (pad < 0 || pad >= Pads.COUNT || velocity < 0) {
            throw new IllegalArgumentException("not a pad");
        }
        boolean isOvertaken = order < latestOrders[pad];
        if (isOvertaken && endNanos[pad] != Nanos.NEVER) {
            return;
        }
        latestOrders[pad] = Math.max(latestOrders[pad], order);
        boolean isStale = playedNanos < nowNanos - MAX_AGE_NANOS;
        release(pad, isStale ? nowNanos : playedNanos, nowNanos);
        if (velocity > 0 && !isStale) {
            Midi press = new Midi(playedNanos, Midi.NOTE_ON, LOWEST_PITCH + pad, velocity).onChannel(CHANNEL);
            stage.perform(press, dueNanos(playedNanos, nowNanos));
            // A press that its own release has overtaken is still heard, briefly.
            endNanos[pad] = isOvertaken ? nowNanos : nowNanos + MAX_HOLD_NANOS;
        }
    }

    long poll(long nowNanos) {
        long nextNanos = Nanos.NEVER;
        for (int pad = 0; pad < Pads.COUNT; pad++) {
            if (endNanos[pad] <= nowNanos) {
                release(pad, nowNanos, nowNanos);
            }
            nextNanos = Math.min(nextNanos, endNanos[pad]);
        }
        return nextNanos;
    }

    void clear() {
        Arrays.fill(endNanos, Nanos.NEVER);
    }

    private void release(int pad, long playedNanos, long nowNanos) {
        if (endNanos[pad] != Nanos.NEVER) {
            endNanos[pad] = Nanos.NEVER;
            stage.perform(Midi.noteOff(playedNanos, CHANNEL, LOWEST_PITCH + pad), dueNanos(playedNanos, nowNanos));
        }
    }

    /** On time if the lag allows, else at once: being unpredicted, a pad is never dropped for being late. */
    private long dueNanos(long playedNanos, long nowNanos) {
        return Math.max(playedNanos, nowNanos + Math.min(0, stage.leadNanos()));
    }
}
