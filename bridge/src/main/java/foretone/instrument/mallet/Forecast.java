package foretone.instrument.mallet;

/**
 * A strike that is expected.
 *
 * @param speed downward, in height units a second
 * @param spreadSeconds how far off the time may well be
 * @param chance that the descent ends in a strike at all, from 0 to 1
 */
record Forecast(double seconds, double speed, double spreadSeconds, double chance) {
    /** Below this chance a prediction is not worth the risk of a false note. */
    static final double LEAST_CHANCE = 0.65;
}
