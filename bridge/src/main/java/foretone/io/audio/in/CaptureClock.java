package foretone.io.audio.in;

import foretone.music.Nanos;

/** Relates a stream's frames to System.nanoTime. Blocks come late by a varying amount, so the earliest count. */
final class CaptureClock {
    private static final double MAX_DRIFT = 200e-6;

    /** When every block of half a second is later than expected, sound was lost and the count is off for good. */
    private static final long WINDOW_NANOS = 500 * Nanos.MILLISECOND;

    private static final long SLIP_NANOS = 2 * Nanos.MILLISECOND;

    private final double rateHz;
    private long frames;
    private long zeroNanos = Nanos.NEVER;
    private long windowZeroNanos = Nanos.NEVER;
    private long windowFrames;

    CaptureClock(double rateHz) {
        this.rateHz = rateHz;
    }

    /** Returns the time of the stream's first frame, given a block that had ended by {@code endNanos}. */
    long onBlock(int blockFrames, long endNanos) {
        frames += blockFrames;
        windowFrames += blockFrames;
        long seenNanos = endNanos - Nanos.ofSeconds(frames / rateHz);
        zeroNanos = Math.min(seenNanos, zeroNanos + Nanos.ofSeconds(MAX_DRIFT * blockFrames / rateHz));
        windowZeroNanos = Math.min(windowZeroNanos, seenNanos);
        if (Nanos.ofSeconds(windowFrames / rateHz) >= WINDOW_NANOS) {
            if (windowZeroNanos - zeroNanos > SLIP_NANOS) {
                zeroNanos = windowZeroNanos;
            }
            windowZeroNanos = Nanos.NEVER;
            windowFrames = 0;
        }
        return zeroNanos;
    }
}
