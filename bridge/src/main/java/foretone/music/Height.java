package foretone.music;

/** One sample of a mallet's height: up is positive, in any unit. */
public record Height(long timeNanos, int mallet, double height) implements Input {
    public static final int MAX_MALLETS = 4;

    @Override
    public Height shiftedBy(long nanos) {
        return new Height(timeNanos + nanos, mallet, height);
    }
}
