package foretone.music;

/** Times and lengths are nanoseconds in a long; times are on a monotonic clock with an arbitrary start. */
public final class Nanos {
    public static final long MICROSECOND = 1_000;
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;

    /** Later than any real time, with room left to add to it. */
    public static final long NEVER = Long.MAX_VALUE / 2;

    /** Earlier than any real time, with room left to subtract it. */
    public static final long LONG_AGO = Long.MIN_VALUE / 4;

    private Nanos() {}

    public static long ofMillis(double millis) {
        return Math.round(millis * MILLISECOND);
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * SECOND);
    }

    public static double toMillis(long nanos) {
        return (double) nanos / MILLISECOND;
    }

    public static double toSeconds(long nanos) {
        return (double) nanos / SECOND;
    }
}
