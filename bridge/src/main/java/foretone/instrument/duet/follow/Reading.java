package foretone.instrument.duet.follow;

/**
 * One way of reading what has been played so far.
 *
 * @param chord the furthest one reached
 * @param unplayed the notes up to there that may still come: bit 0 is the chord's last note, bit 1 the one before
 * @param onsetSeconds when that chord was played; NaN while waiting for the player to start on the next
 * @param cost minus the log of how much likelier this reading is than free playing
 * @param debt the part of a jump's cost that is still to pay, a little with each note
 * @param noteIndex what it takes the latest note for, or -1
 */
record Reading(int chord, long unplayed, double onsetSeconds, Pace pace, double cost, double debt, int noteIndex) {
    private static final double INSTALMENT = 0.8;

    static Reading before(int chord, Pace pace, double cost, double debt) {
        return new Reading(chord - 1, 0, Double.NaN, pace, cost, debt, -1);
    }

    boolean isWaiting() {
        return Double.isNaN(onsetSeconds);
    }

    /** The same reading, having paid for one more note. */
    Reading repaid() {
        double paid = Math.min(debt, INSTALMENT);
        return paid == 0 ? this : new Reading(chord, unplayed, onsetSeconds, pace, cost + paid, debt - paid, noteIndex);
    }

    Reading unmatched(double addedCost) {
        return new Reading(chord, unplayed, onsetSeconds, pace, cost + addedCost, debt, -1);
    }
}
