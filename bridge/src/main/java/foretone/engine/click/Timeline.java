package foretone.engine.click;

import foretone.music.Nanos;
import java.nio.ByteBuffer;

/**
 * When each tick of the click falls, 24 to a beat as in MIDI clock. A change is announced ahead: the old tempo holds up
 * to the anchor and the new one from it, so everyone turns on the same tick.
 *
 * @param run tells one start of the click from the next
 * @param bpmBefore 0 when the click starts at the anchor
 * @param bpm kept while stopped, for the next start
 * @param isRunning false when the click stops at the anchor
 */
record Timeline(
        int run, long anchorTick, long anchorNanos, double bpmBefore, double bpm, boolean isRunning, int beatsPerBar) {
    static final int TICKS_PER_BEAT = 24;
    static final int TICKS_PER_SIXTEENTH = 6;
    static final double MIN_BPM = 20;
    static final double MAX_BPM = 400;
    static final int MAX_BEATS_PER_BAR = 32;
    static final int BYTES = 4 + 8 + 8 + 8 + 8 + 1 + 1;
    static final Timeline SILENT = new Timeline(0, 0, Nanos.LONG_AGO, 0, 120, false, 4);

    private static final long MAX_TICK = 1L << 40;

    Timeline {
        boolean hasTempos = isTempo(bpm) && (bpmBefore == 0 || isTempo(bpmBefore));
        if (!hasTempos
                || beatsPerBar < 1
                || beatsPerBar > MAX_BEATS_PER_BAR
                || anchorTick < 0
                || anchorTick > MAX_TICK) {
            throw new IllegalArgumentException("not a click");
        }
    }

    static Timeline read(ByteBuffer in) {
        return new Timeline(
                in.getInt(), in.getLong(), in.getLong(), in.getDouble(), in.getDouble(), in.get() != 0, in.get());
    }

    void write(ByteBuffer out) {
        out.putInt(run)
                .putLong(anchorTick)
                .putLong(anchorNanos)
                .putDouble(bpmBefore)
                .putDouble(bpm);
        out.put((byte) (isRunning ? 1 : 0)).put((byte) beatsPerBar);
    }

    /** {@link Nanos#NEVER} for a tick that does not sound. */
    long nanosOf(long tick) {
        double tickBpm = tick < anchorTick ? bpmBefore : isRunning ? bpm : 0;
        return tickBpm == 0 ? Nanos.NEVER : anchorNanos + Math.round((tick - anchorTick) * tickNanos(tickBpm));
    }

    /** The first tick at or after a time that is a multiple of {@code step}. */
    long tickFrom(long nanos, int step) {
        double tickBpm = nanos < anchorNanos ? bpmBefore : bpm;
        double tick = tickBpm == 0 ? 0 : Math.max(0, anchorTick + (nanos - anchorNanos) / tickNanos(tickBpm));
        return step * (long) Math.ceil(tick / step);
    }

    double bpmAt(long tick) {
        return tick < anchorTick ? bpmBefore : bpm;
    }

    Timeline anchoredAt(long nanos) {
        return new Timeline(run, anchorTick, nanos, bpmBefore, bpm, isRunning, beatsPerBar);
    }

    private static double tickNanos(double tickBpm) {
        return 60.0 * Nanos.SECOND / tickBpm / TICKS_PER_BEAT;
    }

    private static boolean isTempo(double value) {
        return value >= MIN_BPM && value <= MAX_BPM;
    }
}
