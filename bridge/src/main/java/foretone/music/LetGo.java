package foretone.music;

/** The player holds nothing any more: their device has gone, their file has ended, or they pressed panic. */
public record LetGo(long timeNanos) implements Input {
    @Override
    public LetGo shiftedBy(long nanos) {
        return new LetGo(timeNanos + nanos);
    }
}
