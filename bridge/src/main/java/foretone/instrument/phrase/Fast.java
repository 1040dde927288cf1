package foretone.instrument.phrase;

/** Rough arithmetic for the timing thread, where thousands of weights are made each second. */
final class Fast {
    private Fast() {}

    /** Unlike {@link Math#max}, this spends nothing on NaN or the sign of zero. */
    static double max(double one, double other) {
        return one > other ? one : other;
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
