package foretone.playout;

import foretone.music.Nanos;

/** What becomes of a real note that no prediction covered and that arrives later than {@link #LIMIT_NANOS}. */
public enum LateRule {
    PLAY,
    DROP;

    public static final long LIMIT_NANOS = 50 * Nanos.MILLISECOND;
}
