package foretone.instrument.duet;

/** Says when the coming chords will be played. Times are on the listener's clock. */
interface Forecaster {
    /** The player starts here, for the first time or after a jump. */
    void start(int chord, long playedNanos, long nowNanos);

    /** The player has reached a chord beyond the last. */
    void advance(int chord, long playedNanos, long nowNanos);

    /** When a chord beyond the last is due, or {@link foretone.music.Nanos#NEVER}. Ask in rising order. */
    long dueNanos(int chord);

    /** How long after the next chord should have been heard of the sequencer may still play on. */
    long patienceNanos();

    /** Seconds taken for each written second. */
    double pace();

    /** From 0 for smooth to 1 for quick. */
    default void setSensitivity(double sensitivity) {}
}
