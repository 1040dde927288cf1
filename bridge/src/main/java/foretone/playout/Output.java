package foretone.playout;

import foretone.music.Midi;
import foretone.music.Note;
import java.util.List;

/**
 * Somewhere that notes go: a MIDI port, an OSC destination, a file. It is called on the timing thread,
 * {@link #leadNanos()} before each event's time, and must not block.
 */
public interface Output {
    /** How early notes leave, so that they are on time once the host's buffer has passed. */
    default long trimNanos() {
        return 0;
    }

    /** How long before a note leaves the port needs it, in order to place it exactly. */
    default long leadNanos() {
        return 0;
    }

    /** Whether players on one channel share its keys and pedals, as on a MIDI port, where nothing names them. */
    default boolean isOneKeyboard() {
        return false;
    }

    /** For a note that a player holds down, the length is only a guess. */
    void noteOn(String player, Note note, long atNanos);

    /** Comes once for every {@link #noteOn}, and before the next start on that key. */
    default void noteOff(String player, Midi release) {}

    /** Any other channel message. Pedals, the wheel and pressure are put back when their player goes. */
    default void control(String player, Midi control) {}

    /** What a player really did, at its true time, whether or not it was heard. It comes as soon as it is known. */
    default void played(String player, Midi midi) {}

    /** What a player's instrument has sent for every listener, such as a kit's sounds. It must not be changed. */
    default void attachment(String player, byte[] attachment) {}

    /** MIDI clock, start, stop, continue or song position. */
    default void system(int status, int data1, int data2, long atNanos) {}

    /** A note is planned to leave at {@code dueNanos}; a later plan with its id replaces it. */
    default void predict(String player, int id, Note note, long dueNanos, long nowNanos) {}

    default void cancel(String player, int id) {}

    /** Anything else that OSC carries. Arguments are Integer, Float or String. */
    default void message(String address, List<?> arguments) {}

    /** Whether it also wants the controls' state, meters and link health as messages. */
    default boolean takesFeedback() {
        return false;
    }
}
