package foretone.instrument.phrase;

/** Rough arithmetic for the timing thread, where thousands of weights are made each second. */
final class Fast {
    private Fast() {}

    /** Unlike {@link Math#max}, this spends nothing on NaN or the sign of zero. */
    static double max(double one, double other) {
        return one > other ? one : other;
    }

    /** The cosine of an angle in whole turns, within 0.002. */
    static double cosOfTurns(double turns) {
        double quarters = 1 - 4 * Math.abs(turns - Math.rint(turns));
        double square = quarters * quarters;
        return quarters * (1.5703 - square * (0.6421 - square * 0.0718));
    }

    /** e to the minus {@code cost}, for a cost of 0 or more: within 1% up to 2, and never 0. */
    static double decay(double cost) {
        double value = 1 - Math.min(cost, 20) / 256;
        for (int i = 0; i < 8; i++) {
            value *= value;
        }
        return value;
    }
}
