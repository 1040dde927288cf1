package foretone.instrument.duet;

import java.util.Arrays;

/**
 * A Kalman filter on where the player is and how fast they go, against some reference timing. The logarithm of the
 * pace is a lasting part plus a passing one, so that a steady tempo is smoothed and rubato is expected to end.
 */
final class PaceFilter {
    /**
     * Variances are of seconds or of log pace.
     *
     * @param drift of the lasting pace, each second
     * @param rubato of the passing pace
     * @param rubatoSeconds how long that takes to fade
     * @param stretch of one interval alone, as a share of it
     * @param wander of the place, each second
     * @param jitter of one onset, which the next does not inherit
     * @param surprise the squared standard score beyond which an onset moves mainly the place
     * @param turn how far two surprises in one direction unsettle the pace
     */
    record Tuning(
            double drift,
            double rubato,
            double rubatoSeconds,
            double stretch,
            double wander,
            double jitter,
            double surprise,
            double turn) {}

    private static final int PLACE = 0;
    private static final int LASTING = 1;
    private static final int PASSING = 2;
    private static final double MAX_STEP = 0.7;
    private static final double MAX_LOG_PACE = 2.3;

    private final Tuning tuning;
    private final double[][] covariance = new double[3][3];
    private double agility = 1;
    private double offsetSeconds;
    private double lasting;
    private double passing;
    private double lastMiss;

    PaceFilter(Tuning tuning, double paceVariance) {
        this.tuning = tuning;
        covariance[LASTING][LASTING] = paceVariance;
    }

    void setAgility(double agility) {
        this.agility = agility;
    }

    /** Forgets the place and doubts the pace. */
    void restart(double paceVariance) {
        double doubt = Math.max(paceVariance, covariance[LASTING][LASTING]);
        for (double[] row : covariance) {
            Arrays.fill(row, 0);
        }
        covariance[PLACE][PLACE] = tuning.jitter;
        covariance[LASTING][LASTING] = doubt;
        covariance[PASSING][PASSING] = tuning.rubato;
        offsetSeconds = 0;
        passing = 0;
        lastMiss = 0;
    }

    /** How long after the last onset the beat that it stood for really was. */
    double offsetSeconds() {
        return offsetSeconds;
    }

    /** The pace over a stretch that ends this many reference seconds on. */
    double pace(double aheadSeconds) {
        return Math.exp(lasting + passing * fade(aheadSeconds));
    }

    /** Takes an interval, whose reference has an uncertainty of its own. */
    void observe(double referenceSeconds, double takenSeconds, double referenceVariance) {
        double fade = fade(referenceSeconds);
        passing *= fade;
        double expected = referenceSeconds * Math.exp(lasting + passing);
        predict(expected, fade);
        double[] place = covariance[PLACE];
        place[PLACE] += tuning.stretch * expected * expected + tuning.wander * expected + referenceVariance;
        double miss = takenSeconds - offsetSeconds - expected;
        double variance = place[PLACE] + tuning.jitter;
        double excess = Math.max(0, miss * miss / tuning.surprise - variance);
        place[PLACE] += excess;
        variance += excess;
        double[] shared = place.clone();
        offsetSeconds = -miss * tuning.jitter / variance;
        lasting = within(lasting + within(shared[LASTING] / variance * miss, MAX_STEP), MAX_LOG_PACE);
        passing = within(passing + shared[PASSING] / variance * miss, MAX_STEP);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                covariance[i][j] -= shared[i] * shared[j] / variance;
            }
        }
        double share = within(miss / (expected + 0.1), MAX_STEP);
        covariance[LASTING][LASTING] += agility * tuning.turn * Math.pow(Math.max(0, share * lastMiss), 1.5);
        lastMiss = share;
    }

    private void predict(double expectedSeconds, double fade) {
        for (int i = 0; i < 3; i++) {
            covariance[PASSING][i] *= fade;
            covariance[i][PASSING] *= fade;
        }
        covariance[LASTING][LASTING] += agility * tuning.drift * expectedSeconds;
        covariance[PASSING][PASSING] += agility * tuning.rubato * (1 - fade * fade);
        for (int i = 0; i < 3; i++) {
            covariance[PLACE][i] += expectedSeconds * (covariance[LASTING][i] + covariance[PASSING][i]);
        }
        for (int i = 0; i < 3; i++) {
            covariance[i][PLACE] += expectedSeconds * (covariance[i][LASTING] + covariance[i][PASSING]);
        }
    }

    private double fade(double seconds) {
        return 1 / (1 + seconds / tuning.rubatoSeconds);
    }

    static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
