package foretone.instrument.duet;

/** By how much this player has been stretching each kind of interval: a dotted rhythm, an upbeat, a repeated figure. */
final class Habits {
    /**
     * Each kind of likeness refines the looser one before it, once it has been seen about as often as its doubt.
     *
     * @param memory how much of a family's evidence survives each new piece of it
     * @param limit the most that one interval can teach, as a share of it
     */
    record Tuning(
            double intervalDoubt,
            double placeDoubt,
            double rhythmDoubt,
            double passageDoubt,
            double memory,
            double limit) {}

    private final Piece piece;
    private final Tuning tuning;
    private final double[] doubts;
    private final float[] sums;
    private final float[] weights;
    private double usualLogStretch;

    Habits(Piece piece, Tuning tuning) {
        this.piece = piece;
        this.tuning = tuning;
        doubts = new double[] {tuning.intervalDoubt, tuning.placeDoubt, tuning.rhythmDoubt, tuning.passageDoubt};
        sums = new float[piece.chordCount() * Piece.LIKENESSES];
        weights = new float[sums.length];
    }

    /** The factor for the interval that ends at a chord. */
    double stretch(int chord) {
        double logStretch = 0;
        for (int likeness = 0; likeness < Piece.LIKENESSES; likeness++) {
            int family = piece.family(chord, likeness);
            logStretch = (sums[family] + doubts[likeness] * logStretch) / (weights[family] + doubts[likeness]);
        }
        return Math.exp(logStretch);
    }

    /** The part of the tempo that the habits have lately been standing for. */
    double usualStretch() {
        return Math.exp(usualLogStretch);
    }

    void observe(int chord, double stretch) {
        double expected = Math.log(stretch(chord));
        usualLogStretch += (expected - usualLogStretch) / 8;
        double miss = Math.log(Math.max(0.05, Math.min(20, stretch))) - expected;
        double taught = PaceFilter.within(expected + PaceFilter.within(miss, tuning.limit), 2);
        for (int likeness = 0; likeness < Piece.LIKENESSES; likeness++) {
            int family = piece.family(chord, likeness);
            sums[family] = (float) (sums[family] * tuning.memory + taught);
            weights[family] = (float) (weights[family] * tuning.memory + 1);
        }
    }
}
