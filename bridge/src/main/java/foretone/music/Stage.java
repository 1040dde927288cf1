package foretone.music;

import java.util.Map;

/**
 * Where one player's notes are planned. Each id sounds at most once, and every note is released.
 * All times are on the listener's clock. An id must not be used for another note within a minute.
 */
public interface Stage {
    /** Predicts a note, replacing any earlier plan for the id. It sounds at once if its time has passed. */
    void plan(int id, long dueNanos, Note note);

    /**
     * Has an id, when it sounds, held until {@link #release} or until its key is struck again, so that its length is
     * only a guess for hosts that want one. Call it after the id's {@link #plan} or {@link #confirm}; it lasts until
     * the id is cancelled. A note that is never released ends after a minute.
     */
    void hold(int id);

    /** Ends a held note that has sounded, unless its key has been struck since. Call it about the lead ahead. */
    void release(int id, long dueNanos);

    /** Sends a signal. Call it about the lead ahead. */
    void signal(Signal signal, long dueNanos);

    /** Withdraws a prediction. If it has not sounded, the id can be planned again. */
    void cancel(int id);

    /**
     * Says that a note was really played. Unless the id has sounded, it sounds at its time or at once, as the
     * listener's rule for late notes allows. Later plans for the id are ignored.
     */
    void confirm(int id, long playedNanos, Note note);

    /** Like {@link #confirm}, but only measures: the note is withdrawn if it has not sounded. */
    void confirmSilently(int id, long playedNanos, Note note);

    /**
     * Passes on something that was really played, at the event's own time, to sound at {@code dueNanos}. Call it in
     * playing order, about {@link #leadNanos()} before that. A note that starts this way is held until its release
     * comes this way too, or its player goes. The rule for late notes counts from the due time.
     */
    void perform(Midi played, long dueNanos);

    /** The same, where a note that starts is to have these {@link Note#details()}. */
    default void perform(Midi played, long dueNanos, Map<String, Object> details) {
        perform(played, dueNanos);
    }

    void perform(Osc played, long dueNanos);

    /** Whether this is the stage of the bridge's own player, who must hear what they really play. */
    boolean isOwn();

    /** When the id sounded, or {@link Nanos#NEVER} if it has not. */
    long soundedNanos(int id);

    /**
     * How long before its time a note must be planned to be punctual. Output trims raise it, and the room's lag
     * lowers it, also below zero. A plan due at or before now plus this is about to sound.
     */
    long leadNanos();
}
