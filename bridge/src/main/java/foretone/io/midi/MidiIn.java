package foretone.io.midi;

/** A MIDI input that outlives unplugging. */
public interface MidiIn extends AutoCloseable {
    /** Called on any thread, including JACK's audio thread, so it must not block. */
    interface Listener {
        /**
         * A channel message as the device sent it: a note-on with velocity 0 is a release.
         *
         * @param timeNanos when it was played, on the clock of System.nanoTime
         */
        void onMessage(int status, int data1, int data2, long timeNanos);

        /** The source has gone, and with it the releases of any held notes. */
        void onDisconnected();
    }

    String description();

    /** Any thread may call it, more than once. */
    @Override
    void close();
}
