package foretone.engine;

/** What a message in the room is about. A bridge ignores topics that it does not know. */
final class Topics {
    static final int INSTRUMENT = 0;
    static final int TIMING = 1;
    static final int CLICK = 2;
    static final int TRANSFER = 3;
    static final int PADS = 4;

    private Topics() {}
}
