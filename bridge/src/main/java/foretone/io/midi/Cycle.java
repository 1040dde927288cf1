package foretone.io.midi;

import foretone.music.Nanos;

/** One JACK period on the clock of System.nanoTime. Each begins where the last ended, unless JACK woke late. */
record Cycle(long startNanos, long endNanos, int frames) {
    /** Room for the timing thread to be late, and for JACK to wake before its own estimate of the cycle's start. */
    private static final long MARGIN_NANOS = 2 * Nanos.MILLISECOND;

    /** JACK's smoothing is worth this much, against a sound card that wakes it unevenly. */
    private static final long MAX_SMOOTHING_NANOS = 500 * Nanos.MICROSECOND;

    /** A message for a cycle's last frame must be there when the cycle starts. */
    static long leadNanos(long periodNanos) {
        return periodNanos + MARGIN_NANOS;
    }

    /** Keeps to when JACK really woke: after a dropout, its estimate swings by many milliseconds for seconds. */
    Cycle near(long wokeNanos) {
        long heldNanos =
                Math.max(wokeNanos - MAX_SMOOTHING_NANOS, Math.min(wokeNanos + MAX_SMOOTHING_NANOS, startNanos));
        return new Cycle(heldNanos, heldNanos + periodNanos(), frames);
    }

    long periodNanos() {
        return endNanos - startNanos;
    }

    /** The frame that holds a time before the cycle's end; the first frame for a time that has passed. */
    int frameAt(long nanos) {
        return nanos <= startNanos ? 0 : (int) Math.min(frames - 1, (nanos - startNanos) * frames / periodNanos());
    }

    /** What a cycle reads was played during the period before it. */
    long playedNanos(int frame) {
        return startNanos - periodNanos() + frame * periodNanos() / frames;
    }
}
