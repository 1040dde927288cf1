package foretone.io.audio;

import foretone.music.Nanos;

/**
 * Relates System.nanoTime to the frames handed to a sound card. A blocked write returns late by a varying amount and
 * never early, so the earliest returns give the card's clock.
 */
final class SampleClock {
    private static final double MAX_DRIFT = 200e-6;
    private static final long LOST_SOUND_NANOS = 60 * Nanos.MILLISECOND;

    private long zeroNanos = Nanos.NEVER;
    private long lastNanos;

    void onWritten(long frames, long nowNanos) {
        long seenZeroNanos = nowNanos - Math.round(frames * (1e9 / Voice.FRAMES_PER_SECOND));
        if (zeroNanos == Nanos.NEVER || seenZeroNanos - zeroNanos > LOST_SOUND_NANOS) {
            zeroNanos = seenZeroNanos;
        } else {
            zeroNanos = Math.min(seenZeroNanos, zeroNanos + Math.round((nowNanos - lastNanos) * MAX_DRIFT));
        }
        lastNanos = nowNanos;
    }

    /** The furthest frame that can have been handed over by then. */
    long frameAt(long nanos) {
        return Mixer.framesIn(nanos - zeroNanos);
    }
}
