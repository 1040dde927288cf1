package foretone.instrument.duet.follow;

import foretone.instrument.duet.follow.PassageIndex.Line;
import java.util.BitSet;

/** Proposes that the player started somewhere else a few notes ago, and replays those notes from there. */
final class Restarts {
    private static final int MAX_PLACES = 8;
    private static final int MAX_FIRST_NOTE_PLACES = 24;

    /** Bounds the work for one played note. */
    private static final int MAX_REPLAYED_NOTES = 160;

    private static final double OFF_BAR_COST = 1.5;
    private static final double DISTANCE_COST = 0.7;
    private static final double FORWARD_COST = 0.5;

    /** About what a well-played note costs; a restart that could not compete even at that rate is not looked up. */
    private static final double GOOD_NOTE_COST = -3.5;

    private static final double MAX_COST_BEHIND = 8;

    /** How things stood just before a note: the cost of leaving for anywhere, the place left, and the tempo. */
    record Departure(double cost, double debt, int chord, Pace pace) {}

    private final Chords chords;
    private final Moves moves;
    private final Recent recent;
    private final PassageIndex index;
    private final Departure[] departures = new Departure[Recent.CAPACITY];
    private final Beam step = new Beam(1);
    private final BitSet tried = new BitSet();
    private int notesLeft;

    Restarts(Chords chords, Moves moves, Recent recent) {
        this.chords = chords;
        this.moves = moves;
        this.recent = recent;
        index = new PassageIndex(chords);
    }

    /** Call it for every note, once the beam holds the readings that carry on. */
    void propose(Departure beforeLatest, Beam into) {
        departures[recent.slot(0)] = beforeLatest;
        notesLeft = MAX_REPLAYED_NOTES;
        long note = PassageIndex.passage(recent.get(0).pitch());
        lookUp(0, recent.chordStart(0), note, note, into);
    }

    /** The longest passage goes first, as it is the surest and the work may run out. */
    private void lookUp(int chordsBefore, int back, long topLine, long bottomLine, Beam into) {
        if (chordsBefore < PassageIndex.MAX_CHORDS && back + 1 < recent.size()) {
            int start = recent.chordStart(back + 1);
            int top = Integer.MIN_VALUE;
            int bottom = Integer.MAX_VALUE;
            for (int i = back + 1; i <= start; i++) {
                top = Math.max(top, recent.get(i).pitch());
                bottom = Math.min(bottom, recent.get(i).pitch());
            }
            lookUp(
                    chordsBefore + 1,
                    start,
                    PassageIndex.precededBy(topLine, Line.TOP, top),
                    PassageIndex.precededBy(bottomLine, Line.BOTTOM, bottom),
                    into);
        }
        Departure from = departures[recent.slot(back)];
        if (isHopeless(from.cost(), back + 1, into)) {
            return;
        }
        tried.clear();
        int near = Math.max(0, from.chord());
        if (chordsBefore == 0) {
            index.nearest(topLine, near, MAX_FIRST_NOTE_PLACES, chord -> replay(from, chord, back, into));
        } else {
            index.nearest(topLine, near, MAX_PLACES, chord -> replay(from, chord, back, into));
            index.nearest(bottomLine, near, MAX_PLACES, chord -> replay(from, chord, back, into));
        }
    }

    private void replay(Departure from, int chord, int firstBack, Beam into) {
        if (notesLeft <= 0 || tried.get(chord)) {
            return;
        }
        tried.set(chord);
        Reading reading = Reading.before(
                chord, from.pace().loosened(), from.cost() + placeCost(from.chord(), chord), from.debt());
        for (int back = firstBack; back >= 0; back--) {
            if (isHopeless(reading.cost(), back + 1, into)) {
                return;
            }
            notesLeft--;
            step.clear();
            moves.extend(reading, recent.get(back), step);
            reading = step.get(0);
        }
        into.offer(reading);
    }

    /** People mostly go back, not far, and to the start of a bar. */
    private double placeCost(int fromChord, int toChord) {
        double cost = chords.isBarStart(toChord) ? 0 : OFF_BAR_COST;
        int distance = Math.abs(toChord - fromChord);
        return cost + DISTANCE_COST * Math.log(1 + distance / 8.0) + (toChord > fromChord + 1 ? FORWARD_COST : 0);
    }

    private static boolean isHopeless(double cost, int notesToCome, Beam beam) {
        return cost + GOOD_NOTE_COST * notesToCome > beam.get(0).cost() + MAX_COST_BEHIND;
    }
}
