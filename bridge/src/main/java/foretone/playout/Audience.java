package foretone.playout;

import foretone.music.Note;
import foretone.music.TimedNote;

/** Is told what one player's stage decides. */
public interface Audience {
    /** The note is final and sounds at {@code atNanos}, which is at most the stage's lead ahead. */
    void onSound(Note note, long atNanos);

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
