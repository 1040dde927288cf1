package foretone.instrument.duet.follow;

/**
 * What a played note can be to a reading, and at what cost. Costs are in nats against free playing, so a note that
 * fits costs less than nothing.
 */
final class Moves {
    private static final double MATCH_COST = -3.0;
    private static final double OMITTED_COST = 1.3;
    private static final double OMITTED_QUICK_COST = 0.67;
    private static final double SKIP_COST = 1.0;
    private static final double LATE_COST = 1.0;
    private static final double ADDED_COST = 4.8;
    private static final double SLIP_COST = 2.5;

    /** No dearer than free playing, so that a trill of any length stays on the score. */
    private static final double TRILL_COST = -0.4;

    /** The density of gaps, for each unit of their logarithm, at which timing neither helps nor hurts. */
    private static final double FREE_DENSITY = 0.6;

    /** No timing is less likely than this, against free playing: a player may stop for any length of time. */
    private static final double ONWARD_FLOOR = 0.03;

    private static final double WITHIN_FLOOR = 0.03;
    private static final double CHORD_SECONDS = 0.038;
    private static final double ROLL_SECONDS = 0.1;
    private static final double ROLLED_SHARE = 0.1;

    /** How far each further note of a chord draws the chord's time towards its own. */
    private static final double ONSET_PULL = 0.4;

    private static final int MAX_LATE_CHORDS = 6;

    private final Chords chords;

    Moves(Chords chords) {
        this.chords = chords;
    }

    /** Offers every continuation of the reading. */
    void extend(Reading reading, Key key, Beam into) {
        Reading from = reading.repaid();
        if (from.unplayed() != 0) {
            complete(from, key, into);
        }
        int last = Math.min(chords.count() - 1, from.chord() + Chords.MAX_STEP);
        for (int chord = from.chord() + 1; chord <= last; chord++) {
            int note = chords.find(chord, key.pitch());
            if (note >= 0) {
                advance(from, key, chord, note, into);
            }
        }
        into.offer(from.unmatched(addedCost(from.chord(), key)));
    }

    private double addedCost(int chord, Key key) {
        boolean isNeighbour = chords.isNeighbour(chord, key.pitch());
        if (isNeighbour && key.isTrilled()) {
            return TRILL_COST;
        }
        return isNeighbour || chords.isNeighbour(chord + 1, key.pitch()) ? SLIP_COST : ADDED_COST;
    }

    /** The note belongs to the chord reached, or to one that the other hand has already left. */
    private void complete(Reading from, Key key, Beam into) {
        for (int chord = from.chord(); chord >= Math.max(0, from.chord() - MAX_LATE_CHORDS); chord--) {
            int note = chords.find(chord, key.pitch());
            long bit = note < 0 ? 0 : bit(from.chord(), note);
            if ((from.unplayed() & bit) == 0) {
                continue;
            }
            double sinceSeconds = key.seconds() - from.onsetSeconds();
            double behindSeconds = from.pace().ratio() * (chords.seconds(from.chord()) - chords.seconds(chord));
            double density = spreadDensity(sinceSeconds + behindSeconds);
            double cost = from.cost() + MATCH_COST + timingCost(density, key, WITHIN_FLOOR);
            double onsetSeconds = from.onsetSeconds();
            if (chord == from.chord()) {
                onsetSeconds += ONSET_PULL * sinceSeconds;
            } else {
                // It was charged as omitted when its chord was left.
                cost += LATE_COST - omittedCost(note, note + 1);
            }
            into.offer(new Reading(
                    from.chord(), from.unplayed() & ~bit, onsetSeconds, from.pace(), cost, from.debt(), note));
        }
    }

    private void advance(Reading from, Key key, int chord, int note, Beam into) {
        double cost = from.cost() + MATCH_COST + leavingCost(from, chord);
        Pace pace = from.pace();
        if (!from.isWaiting()) {
            double writtenSeconds = chords.seconds(chord) - chords.seconds(from.chord());
            double playedSeconds = key.seconds() - from.onsetSeconds();
            cost += timingCost(pace.density(writtenSeconds, playedSeconds), key, ONWARD_FLOOR);
            if (cost >= into.costLimit()) {
                return;
            }
            pace = pace.after(writtenSeconds, playedSeconds);
        }
        int end = chords.firstNote(chord + 1);
        int gained = end - chords.firstNote(from.chord() + 1);
        long unplayed = (gained < Long.SIZE ? from.unplayed() << gained : 0) | lowBits(gained);
        unplayed &= lowBits(end - chords.firstNote(chord - MAX_LATE_CHORDS)) & ~bit(chord, note);
        into.offer(new Reading(chord, unplayed, key.seconds(), pace, cost, from.debt(), note));
    }

    /** For the notes that moving on to this chord leaves unplayed. */
    private double leavingCost(Reading from, int chord) {
        int end = chords.firstNote(from.chord() + 1);
        double cost = omittedCost(end, chords.firstNote(chord)) + (chord > from.chord() + 1 ? SKIP_COST : 0);
        for (long bits = from.unplayed() & lowBits(chords.size(from.chord())); bits != 0; bits &= bits - 1) {
            int note = end - 1 - Long.numberOfTrailingZeros(bits);
            cost += omittedCost(note, note + 1);
        }
        return cost;
    }

    private double omittedCost(int fromNote, int toNote) {
        int quick = chords.quickNotes(fromNote, toNote);
        return OMITTED_QUICK_COST * quick + OMITTED_COST * (toNote - fromNote - quick);
    }

    /** Most chords are struck at once; some are rolled, or have grace notes before them. */
    private static double spreadDensity(double seconds) {
        double rolled = 1 + seconds / ROLL_SECONDS;
        return (1 - ROLLED_SHARE) * Math.exp(-seconds / CHORD_SECONDS) / CHORD_SECONDS
                + ROLLED_SHARE / (ROLL_SECONDS * rolled * rolled);
    }

    private static double timingCost(double densityPerSecond, Key key, double floor) {
        return -Math.log(floor + densityPerSecond * (key.gapSeconds() + Pace.FLOOR_SECONDS) / FREE_DENSITY);
    }

    private long bit(int reachedChord, int note) {
        int back = chords.firstNote(reachedChord + 1) - 1 - note;
        return back < Long.SIZE ? 1L << back : 0;
    }

    private static long lowBits(int count) {
        return count < Long.SIZE ? (1L << count) - 1 : -1;
    }
}
