package foretone.instrument.mallet;

/**
 * A moment of a descent and what came of it.
 *
 * @param logLead the time until the strike as {@link Features#toLogLead} has it, or NaN if there was no strike
 * @param logSpeed the logarithm of the strike's speed in peaks a second
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the inner loop.
record Example(float[] features, float logLead, float logSpeed) {
    boolean isStrike() {
        return !Float.isNaN(logLead);
    }

    /** What kinematics alone got wrong. */
    float correction() {
        return isStrike() ? logLead - features[Features.LOG_LEAD] : 0;
    }
}
