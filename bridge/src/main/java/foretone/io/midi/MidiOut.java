package foretone.io.midi;

/** A MIDI output that outlives unplugging and leaves no note sounding. */
public interface MidiOut extends AutoCloseable {
    /** How long before its time a message should be sent. It follows JACK's period, so ask each time. */
    long leadNanos();

    /**
     * Queues a channel, system common or real-time message. For one thread at a time; never blocks, logs or throws.
     * Messages leave in the order of the calls. A full queue drops and counts them, but never a release that is owed.
     *
     * @param atNanos on the clock of System.nanoTime; a past time means at once
     */
    void send(int status, int data1, int data2, long atNanos);

    String description();

    /**
     * Drops what is queued except releases, lifts every note and pedal, and waits up to three seconds until they have
     * left. Any thread may call it, more than once.
     */
    @Override
    void close();
}
