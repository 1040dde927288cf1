package foretone.engine.click;

import foretone.music.Nanos;
import foretone.playout.Cue;
import foretone.playout.Outputs;
import java.util.List;

/** Sounds a timeline as MIDI clock with song position, and as OSC beats. */
final class ClickPlayer {
    private static final int SONG_POSITION = 0xF2;
    private static final int CLOCK = 0xF8;
    private static final int START = 0xFA;
    private static final int CONTINUE = 0xFB;
    private static final int STOP = 0xFC;
    private static final int MAX_SIXTEENTHS = 1 << 14;

    /** Time for a sequencer to find its place, between the song position and the first clock. */
    private static final long LOCATE_NANOS = 60 * Nanos.MILLISECOND;

    /** MIDI asks for at least a millisecond between a start and its first clock. */
    private static final long START_NANOS = 3 * Nanos.MILLISECOND;

    /** Further behind than this, catching up would be a burst; the click stops and finds its place again. */
    private static final long LOST_NANOS = 250 * Nanos.MILLISECOND;

    private final Outputs outputs;
    private boolean isCued;
    private boolean isStarting;
    private int run;
    private long nextTick;
    private long lastAtNanos = Nanos.LONG_AGO;

    ClickPlayer(Outputs outputs) {
        this.outputs = outputs;
    }

    long poll(Timeline timeline, long lagNanos, long nowNanos) {
        long horizonNanos = nowNanos + outputs.leadNanos() - lagNanos;
        if (isCued && isAdrift(timeline, horizonNanos)) {
            stop(nowNanos);
        }
        if (!isCued && timeline.isRunning()) {
            cue(timeline, horizonNanos, nowNanos);
        }
        while (isCued && timeline.nanosOf(nextTick) != Nanos.NEVER) {
            long earlyNanos = isStarting ? START_NANOS : 0;
            long waitNanos = timeline.nanosOf(nextTick) - earlyNanos - horizonNanos;
            if (waitNanos > 0) {
                return nowNanos + waitNanos;
            }
            tick(timeline, timeline.nanosOf(nextTick) + lagNanos, nowNanos);
        }
        stop(nowNanos);
        return Nanos.NEVER;
    }

    /** Stops at once, ahead of any ticks that are waiting. */
    void close(long nowNanos) {
        outputs.silence(String::isEmpty, nowNanos);
        if (isCued) {
            outputs.systemNow(STOP, nowNanos);
        }
        isCued = false;
    }

    private void stop(long nowNanos) {
        if (isCued && !isStarting) {
            send(STOP, 0, nowNanos, nowNanos);
        }
        isCued = false;
    }

    private boolean isAdrift(Timeline timeline, long horizonNanos) {
        long expectedTick = timeline.tickFrom(horizonNanos + LOST_NANOS + LOCATE_NANOS, Timeline.TICKS_PER_BEAT);
        return run != timeline.run()
                || timeline.nanosOf(nextTick) < horizonNanos - LOST_NANOS
                || nextTick > expectedTick + Timeline.TICKS_PER_BEAT;
    }

    /** Someone who comes in while the click runs joins on the next beat. */
    private void cue(Timeline timeline, long horizonNanos, long nowNanos) {
        isCued = true;
        isStarting = true;
        run = timeline.run();
        nextTick = timeline.tickFrom(horizonNanos + LOCATE_NANOS, Timeline.TICKS_PER_BEAT);
        long barSixteenths = 4L * timeline.beatsPerBar();
        long position = nextTick / Timeline.TICKS_PER_SIXTEENTH % (MAX_SIXTEENTHS / barSixteenths * barSixteenths);
        send(SONG_POSITION, (int) position, nowNanos, nowNanos);
    }

    private void tick(Timeline timeline, long atNanos, long nowNanos) {
        if (isStarting) {
            send(nextTick == 0 ? START : CONTINUE, 0, atNanos - START_NANOS, nowNanos);
            isStarting = false;
        }
        send(CLOCK, 0, atNanos, nowNanos);
        if (nextTick % Timeline.TICKS_PER_BEAT == 0) {
            long beat = nextTick / Timeline.TICKS_PER_BEAT;
            int bar = (int) (beat / timeline.beatsPerBar()) + 1;
            List<?> arguments =
                    List.of(bar, (int) (beat % timeline.beatsPerBar()) + 1, (float) timeline.bpmAt(nextTick));
            outputs.add(new Cue.Message("", "/foretone/beat", arguments), atNanos, nowNanos);
        }
        nextTick++;
    }

    private void send(int status, int value, long atNanos, long nowNanos) {
        lastAtNanos = Math.max(lastAtNanos, atNanos);
        outputs.add(new Cue.Sync(status, value & 0x7F, value >> 7), lastAtNanos, nowNanos);
    }
}
