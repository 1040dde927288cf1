package foretone.instrument.duet;

import foretone.instrument.duet.follow.Follower;
import foretone.instrument.duet.follow.Match;
import foretone.music.Midi;

/** Places what is played in the score, counts the runs, and has each run learned. */
final class Tracker {
    private final Follower follower;
    private Learner learner;
    private int run;
    private boolean isLost;

    Tracker(Follower follower, Learner learner) {
        this.follower = follower;
        this.learner = learner;
    }

    void teach(Learner other) {
        learner = other;
    }

    /** Rises whenever the player leaves their place. */
    int run() {
        return run;
    }

    /** Returns the index of the note that this starts, or {@link Piece#NONE}. */
    int onMidi(Midi midi) {
        if (midi.kind() != Midi.NOTE_ON) {
            learner.onChange(midi);
            return Piece.NONE;
        }
        Match match = follower.onNote(midi.timeNanos(), midi.data1());
        if (match.isJump() || (match.isLost() && !isLost)) {
            endRun();
        }
        isLost = match.isLost();
        if (isLost || match.noteIndex() < 0) {
            return Piece.NONE;
        }
        learner.onNote(match.noteIndex(), midi);
        return match.noteIndex();
    }

    void jumpTo(long tick) {
        follower.jumpTo(tick);
        endRun();
    }

    void endRun() {
        run++;
        learner.endRun();
    }

    /** The player has been silent for a while, so what they played last is learned without waiting for more. */
    void onRest() {
        learner.catchUp();
    }
}
