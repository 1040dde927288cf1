package foretone.music;

/** Something that a player did, as a sensor, a port or a file reports it. */
public interface Input {
    long timeNanos();

    /** The same action on a clock that reads {@code nanos} more. */
    Input shiftedBy(long nanos);
}
