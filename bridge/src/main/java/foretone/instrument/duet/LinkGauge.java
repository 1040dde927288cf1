package foretone.instrument.duet;

import foretone.music.Nanos;
import java.util.Arrays;

/** How long news takes to get here, and whether that is short enough for the real notes to be the better ones. */
final class LinkGauge {
    /** 50 ms, and a little for the error of the clocks. */
    private static final long SHORT_NANOS = 52 * Nanos.MILLISECOND;

    private static final long LONG_NANOS = 60 * Nanos.MILLISECOND;
    private static final int SAMPLES = 21;

    /** The sender ticks ten times a second, so the samples span up to two seconds. */
    private static final long SAMPLE_GAP_NANOS = 50 * Nanos.MILLISECOND;

    private final long[] transitsNanos = new long[SAMPLES];
    private long count;
    private long sampledNanos = Nanos.LONG_AGO;
    private long transitNanos;
    private boolean isShort;

    /**
     * Takes one message's transit.
     *
     * @param forwardedNanos how late a real note sounds, which on a jittery link is far more than its transit
     * @param leadNanos the stage's: a lag shortens the link by as much
     */
    void onArrival(long sentNanos, long forwardedNanos, long leadNanos, long nowNanos) {
        // A backlog that arrives all at once says no more about the link than one message of it.
        if (nowNanos - sampledNanos < SAMPLE_GAP_NANOS) {
            return;
        }
        sampledNanos = nowNanos;
        transitsNanos[(int) (count++ % SAMPLES)] = nowNanos - sentNanos;
        long[] sorted = Arrays.copyOf(transitsNanos, (int) Math.min(count, SAMPLES));
        Arrays.sort(sorted);
        transitNanos = Math.max(0, Math.min(Nanos.SECOND, sorted[sorted.length / 2]));
        isShort =
                Math.max(transitNanos, forwardedNanos) + Math.min(0, leadNanos) <= (isShort ? LONG_NANOS : SHORT_NANOS);
    }

    long transitNanos() {
        return transitNanos;
    }

    boolean isShort() {
        return isShort;
    }
}
