package foretone.instrument.duet;

import java.util.List;

/**
 * The notes that start on one tick.
 *
 * @param seconds its time at the written tempo
 * @param barTick how far into its bar it stands
 * @param followsFermata the player alone decides when it comes
 * @param firstNote the index of its lowest key among the score's notes
 * @param keys by rising pitch
 */
record Chord(long tick, double seconds, int barTick, boolean followsFermata, int firstNote, List<Key> keys) {
    /** One written note, whose length is at the written tempo. */
    record Key(int pitch, int velocity, double lengthSeconds, boolean isOrnament, boolean isUnderFermata) {}

    Key key(int note) {
        return keys.get(note - firstNote);
    }

    /** The index after its last note. */
    int endNote() {
        return firstNote + keys.size();
    }
}
