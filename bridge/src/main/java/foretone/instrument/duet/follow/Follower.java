package foretone.instrument.duet.follow;

import foretone.instrument.Method;
import foretone.music.Score;

/** Follows one player through one score. One thread owns it; its calls never block, and their cost is bounded. */
public interface Follower {
    /** Places a key that has just been struck. Notes come in time order. */
    Match onNote(long timeNanos, int pitch);

    /** Expects the player to start at the first note on or after this tick. */
    void jumpTo(long tick);

    /** Indexes the score, which takes time in proportion to its length: keep this off the timing thread. */
    static Follower of(Score score, Method method) {
        Chords chords = new Chords(score);
        return switch (method) {
            case BEST -> new BeamFollower(chords);
            case PAPER -> new PaperFollower(chords);
        };
    }
}
