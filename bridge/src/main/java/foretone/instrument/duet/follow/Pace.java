package foretone.instrument.duet.follow;

/**
 * Played time over written time, as a Kalman filter on its logarithm. Errors have heavy tails, since a pianist's
 * breath between phrases says little about the tempo.
 */
record Pace(double ratio, double logVariance) {
    static final Pace UNKNOWN = new Pace(1, 0.5);

    /** Added to every interval before its logarithm is taken: below this, timing is finger noise. */
    static final double FLOOR_SECONDS = 0.04;

    private static final double RUBATO = 0.12;
    private static final double JITTER_SECONDS = 0.03;
    private static final double DRIFT_VARIANCE = 0.002;
    private static final double SURPRISE_VARIANCE = 0.045;
    private static final double TAIL = 2.0;
    private static final double RESTART_VARIANCE = 0.1;
    private static final double MAX_RATIO = 12;

    /** The probability density, for each second, of a written interval being played at this length. */
    double density(double writtenSeconds, double playedSeconds) {
        double variance = logVariance + noise(writtenSeconds);
        double error = error(writtenSeconds, playedSeconds);
        // Student's t with three degrees of freedom.
        double spread = 1 + error * error / (3 * variance);
        return 0.37 / (spread * spread * Math.sqrt(variance) * (playedSeconds + FLOOR_SECONDS));
    }

    Pace after(double writtenSeconds, double playedSeconds) {
        double noise = noise(writtenSeconds);
        double error = error(writtenSeconds, playedSeconds);
        double trust = 1 / (1 + error * error / (TAIL * TAIL * (logVariance + noise)));
        double gain = trust * logVariance / (logVariance + noise);
        return new Pace(
                Math.max(1 / MAX_RATIO, Math.min(MAX_RATIO, ratio * Math.exp(gain * error))),
                Math.min(
                        UNKNOWN.logVariance,
                        logVariance * (1 - gain) + DRIFT_VARIANCE + SURPRISE_VARIANCE * (1 - trust) * (1 - trust)));
    }

    /** For a fresh start, which may be in another tempo. */
    Pace loosened() {
        return new Pace(ratio, Math.max(logVariance, RESTART_VARIANCE));
    }

    private double error(double writtenSeconds, double playedSeconds) {
        return Math.log((playedSeconds + FLOOR_SECONDS) / (ratio * writtenSeconds + FLOOR_SECONDS));
    }

    private double noise(double writtenSeconds) {
        double jitter = JITTER_SECONDS / (ratio * writtenSeconds + FLOOR_SECONDS);
        return RUBATO * RUBATO + jitter * jitter;
    }
}
