package foretone.engine;

import foretone.music.Nanos;

/**
 * How well one player's notes have reached one listener. The limits are MalLo's.
 *
 * @param ideal notes within 30 ms
 * @param tolerable notes between 30 and 50 ms off
 * @param missed notes further off, or never heard
 * @param falseNotes notes heard and never played
 * @param medianErrorMillis of the size of recent errors; NaN before any note was heard
 */
public record Timing(long ideal, long tolerable, long missed, long falseNotes, double medianErrorMillis) {
    public static final long IDEAL_NANOS = 30 * Nanos.MILLISECOND;
    public static final long TOLERABLE_NANOS = 50 * Nanos.MILLISECOND;

    public long played() {
        return ideal + tolerable + missed;
    }

    /** False notes count against it. */
    public double idealPercent() {
        return 100.0 * ideal / Math.max(1, played() + falseNotes);
    }
}
