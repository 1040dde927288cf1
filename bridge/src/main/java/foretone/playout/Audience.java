package foretone.playout;

import foretone.music.Midi;
import foretone.music.Note;
import foretone.music.Osc;
import foretone.music.Signal;
import foretone.music.TimedNote;

/** Is told what one player's stage decides. */
public interface Audience {
    /** The note is final and sounds at {@code atNanos}, which is at most the stage's lead ahead. */
    void onSound(Note note, long atNanos);

    /** A note starts that is held until its release comes through {@link #onChange}. */
    default void onHold(Note note, long atNanos) {}

    default void onChange(Midi midi, long atNanos) {}

    default void onSignal(Signal signal, long atNanos) {}

    /** Follows {@link #onSound} or {@link #onHold} for a note that has an id. */
    default void onFinal(int id, Note note, long dueNanos, boolean isPredicted) {}

    default void onMessage(Osc osc, long atNanos) {}

    /** Something was really played at its time, whether or not it is heard. */
    default void onPlayed(Midi played) {}

    /** Whether the listener is the player. */
    default boolean isPlayer() {
        return false;
    }

    default void onPlan(int id, long dueNanos, Note note) {}

    default void onCancel(int id) {}

    /**
     * A real note has met its fate.
     *
     * @param errorNanos how much later than it should it was heard, or {@link Nanos#NEVER} if it was not
     */
    default void onOutcome(TimedNote played, long errorNanos) {}

    /** A prediction sounded, and the player never played it. */
    default void onFalseNote() {}
}
