package foretone.instrument.duet.follow;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The polyphonic matcher of Bloch and Dannenberg (ICMC 1985), with dynamic grouping: pitch alone, in a window around
 * the last match. Each chord has the rating of the best alignment that ends there, and the notes which that has used.
 */
final class PaperFollower implements Follower {
    private static final int WINDOW_CHORDS = 20;
    private static final int MATCHED = 2;
    private static final int OMITTED = -1;
    private static final int ADDED = -1;
    private static final int LOST_AFTER_NOTES = 8;

    private record Cell(long rating, BitSet used, int noteIndex) {}

    private final Chords chords;
    private Map<Integer, Cell> column = Map.of();
    private int place;
    private int unmatchedRun;

    PaperFollower(Chords chords) {
        this.chords = chords;
        jumpTo(0);
    }

    @Override
    public void jumpTo(long tick) {
        place = chords.atOrAfter(tick) - 1;
        BitSet all = new BitSet();
        all.set(0, chords.size(place));
        column = Map.of(place, new Cell(0, all, -1));
        unmatchedRun = 0;
    }

    @Override
    public Match onNote(long timeNanos, int pitch) {
        column = nextColumn(pitch);
        int bestChord = place;
        Cell best = null;
        for (int chord = place - WINDOW_CHORDS; chord <= place + WINDOW_CHORDS; chord++) {
            Cell cell = column.get(chord);
            if (cell != null && (best == null || isBetter(cell, best))) {
                best = cell;
                bestChord = chord;
            }
        }
        if (best == null || best.noteIndex() < 0) {
            unmatchedRun = Math.min(LOST_AFTER_NOTES, unmatchedRun + 1);
            double confidence = 1 - (double) unmatchedRun / LOST_AFTER_NOTES;
            return new Match(-1, chords.tick(place), confidence, false, unmatchedRun == LOST_AFTER_NOTES);
        }
        boolean isJump = Chords.isJump(place, bestChord);
        place = bestChord;
        unmatchedRun = 0;
        return new Match(best.noteIndex(), chords.tick(place), 1, isJump, false);
    }

    private Map<Integer, Cell> nextColumn(int pitch) {
        Map<Integer, Cell> next = new HashMap<>();
        // The best rating with which an alignment can enter this chord, having left out whatever it passed.
        double entry = Double.NEGATIVE_INFINITY;
        int last = Math.min(chords.count() - 1, place + WINDOW_CHORDS);
        for (int chord = Math.max(-1, place - WINDOW_CHORDS); chord <= last; chord++) {
            Cell before = column.get(chord);
            int note = chords.find(chord, pitch);
            Cell cell = before == null ? null : stay(before, chord, note);
            if (note >= 0 && entry + MATCHED > (cell == null ? Double.NEGATIVE_INFINITY : cell.rating())) {
                cell = match((long) entry, new BitSet(), chord, note);
            }
            if (cell != null) {
                next.put(chord, cell);
            }
            entry += OMITTED * chords.size(chord);
            if (before != null) {
                int unplayed = chords.size(chord) - before.used().cardinality();
                entry = Math.max(entry, (double) (before.rating() + (long) OMITTED * unplayed));
            }
        }
        return next;
    }

    private Cell stay(Cell before, int chord, int note) {
        return note < 0 || before.used().get(note - chords.firstNote(chord))
                ? new Cell(before.rating() + ADDED, before.used(), -1)
                : match(before.rating(), (BitSet) before.used().clone(), chord, note);
    }

    private Cell match(long rating, BitSet used, int chord, int note) {
        used.set(note - chords.firstNote(chord));
        return new Cell(rating + MATCHED, used, note);
    }

    private static boolean isBetter(Cell cell, Cell best) {
        return cell.rating() > best.rating()
                || (cell.rating() == best.rating() && cell.noteIndex() >= 0 && best.noteIndex() < 0);
    }
}
