package foretone.instrument.duet;

import java.nio.ByteBuffer;

/**
 * What rehearsal has taught about each chord and note. It is one flat array, so that it is copied out in a moment on
 * the timing thread, and any content is safe to use.
 */
final class Lore {
    /** How many of a chord's latest intervals are kept. */
    static final int TAKES = 5;

    /** A running mean of something about a note. */
    enum Trait {
        VELOCITY(0, 100),
        /** Seconds after its chord's first note. */
        SPREAD(1, 1000),
        /** Seconds that the key is down. */
        LENGTH(2, 1000),
        /** The share of takes in which it was played. */
        PRESENCE(3, 1000);

        private final int place;
        private final double steps;

        Trait(int place, double steps) {
            this.place = place;
            this.steps = steps;
        }
    }

    private static final int MEAN_CELLS = 2;
    private static final int CHORD_CELLS = 1 + TAKES + MEAN_CELLS;
    private static final int NOTE_CELLS = 4 * MEAN_CELLS;

    /** The newest take always has at least one part in this many of a mean. */
    private static final int LONGEST_MEAN = 4;

    private final Piece piece;
    private final short[] cells;
    private boolean isEmpty = true;

    Lore(Piece piece) {
        this.piece = piece;
        cells = new short[bytes(piece.chordCount(), piece.noteCount()) / Short.BYTES];
    }

    static int bytes(int chordCount, int noteCount) {
        return Short.BYTES * (chordCount * CHORD_CELLS + noteCount * NOTE_CELLS);
    }

    int bytes() {
        return cells.length * Short.BYTES;
    }

    boolean isEmpty() {
        return isEmpty;
    }

    void write(ByteBuffer out) {
        out.asShortBuffer().put(cells);
        out.position(out.position() + cells.length * Short.BYTES);
    }

    void read(ByteBuffer in) {
        isEmpty = false;
        in.asShortBuffer().get(cells);
        in.position(in.position() + cells.length * Short.BYTES);
    }

    int intervalCount(int chord) {
        return Math.max(0, Math.min(TAKES, cells[chord * CHORD_CELLS]));
    }

    /** The time from the chord before; age 0 is the latest take. */
    double intervalSeconds(int chord, int age) {
        return Math.max(1, cells[chord * CHORD_CELLS + 1 + age]) / 1000.0;
    }

    /** Adds a take's interval, after stretching the earlier ones to the same tempo. */
    void addInterval(int chord, double seconds, double stretch) {
        int at = chord * CHORD_CELLS;
        for (int age = TAKES - 1; age > 0; age--) {
            cells[at + 1 + age] = cell(cells[at + age] * stretch);
        }
        cells[at + 1] = cell(seconds * 1000);
        cells[at] = (short) Math.min(TAKES, intervalCount(chord) + 1);
    }

    /** The share of takes that lifted the sustain pedal here, or NaN. */
    double liftShare(int chord) {
        int earlier = piece.earlier(chord);
        int at = liftCell(cells[liftCell(chord)] > 0 || earlier == Piece.NONE ? chord : earlier);
        return cells[at] > 0 ? cells[at + 1] / 1000.0 : Double.NaN;
    }

    void addLift(int chord, boolean wasLifted) {
        average(liftCell(chord), wasLifted ? 1000 : 0);
    }

    /** For how many takes, up to a few, this very note's trait is known. */
    int count(int note, Trait trait) {
        return Math.max(0, cells[traitCell(note, trait)]);
    }

    /** The note's own mean, or failing that the one from the last time that its passage came, or NaN. */
    double mean(int note, Trait trait) {
        int known = note;
        int chord = piece.chordOf(note);
        if (count(note, trait) == 0 && piece.earlier(chord) != Piece.NONE) {
            known += piece.chord(piece.earlier(chord)).firstNote()
                    - piece.chord(chord).firstNote();
        }
        return count(known, trait) == 0 ? Double.NaN : Math.max(0, cells[traitCell(known, trait) + 1]) / trait.steps;
    }

    void add(int note, Trait trait, double value) {
        average(traitCell(note, trait), value * trait.steps);
    }

    /** One slip is not a habit. */
    boolean isOmitted(int note) {
        return count(note, Trait.PRESENCE) >= 2 && mean(note, Trait.PRESENCE) < 0.3;
    }

    private void average(int at, double value) {
        isEmpty = false;
        int count = Math.max(1, Math.min(LONGEST_MEAN, cells[at] + 1));
        cells[at] = (short) count;
        // A little over an equal share, so that recent takes weigh more from the second on.
        cells[at + 1] = cell(cells[at + 1] + (value - cells[at + 1]) / (1 + 0.85 * (count - 1)));
    }

    private static int liftCell(int chord) {
        return chord * CHORD_CELLS + 1 + TAKES;
    }

    private int traitCell(int note, Trait trait) {
        return piece.chordCount() * CHORD_CELLS + note * NOTE_CELLS + trait.place * MEAN_CELLS;
    }

    private static short cell(double value) {
        return (short) Math.max(0, Math.min(Short.MAX_VALUE, Math.round(value)));
    }
}
