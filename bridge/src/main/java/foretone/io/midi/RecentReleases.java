package foretone.io.midi;

/** The latest releases. One that a receiver misses would leave a note sounding; a second is harmless. */
final class RecentReleases {
    private static final int KEPT = 128;

    private final int[] messages = new int[KEPT];
    private final long[] writtenNanos = new long[KEPT];
    private long count;

    void add(int message, long nanos) {
        int slot = (int) (count++ % KEPT);
        messages[slot] = message;
        writtenNanos[slot] = nanos;
    }

    /** Leaves out keys that have been struck again since. */
    void repeat(long sinceNanos, Held sounding, Outbox.Sink sink) {
        for (long index = Math.max(0, count - KEPT); index < count; index++) {
            int slot = (int) (index % KEPT);
            if (writtenNanos[slot] >= sinceNanos && sounding.isUp(messages[slot])) {
                sink.write(messages[slot], Outbox.AT_ONCE);
            }
        }
    }
}
