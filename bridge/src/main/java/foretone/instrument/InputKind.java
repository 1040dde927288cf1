package foretone.instrument;

/** What an instrument is played with, which decides how {@code --input} is read. */
public enum InputKind {
    HEIGHTS,
    MIDI,
    STROKES
}
