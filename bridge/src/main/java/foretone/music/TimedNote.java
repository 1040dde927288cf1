package foretone.music;

/** A note and the moment it was played or heard. */
public record TimedNote(long timeNanos, Note note) {}
