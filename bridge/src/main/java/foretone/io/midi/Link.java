package foretone.io.midi;

/** One spell of being connected to a port. Its methods may block, and are called by a {@link Keeper}. */
interface Link {
    boolean isAlive();

    /** Lets what was written leave first. */
    void close();
}
