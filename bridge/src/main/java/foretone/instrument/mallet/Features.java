package foretone.instrument.mallet;

/**
 * Describes a moment of a descent by numbers that do not depend on the unit of height or the sample rate. Heights are
 * shares of the stroke's peak, and the peak itself enters as a logarithm, of which only differences are used.
 */
final class Features {
    static final int COUNT = 18;

    /** The logarithm of the time to the surface by kinematics alone, which the learned model corrects. */
    static final int LOG_LEAD = 0;

    /** Features from here on describe the player rather than the motion, so generated strokes say nothing of them. */
    static final int FIRST_PERSONAL = 12;

    static final int LOG_PEAK = 12;

    /** Keeps the logarithm of a lead finite at the strike. */
    private static final double LEAD_OFFSET_SECONDS = 0.04;

    private static final double USUAL_PEAKS_A_SECOND = 9;
    private static final float[] USUAL = {-1.9f, 0.7f, -0.5f, -0.3f, -0.5f, -0.3f, 0.1f, 0.1f, 0.05f, 0, -0.1f, -1.8f};
    private static final double[] LAG_SECONDS = {0.035, 0.07, 0.12, 0.2, 0.32};
    private static final double SHORT_FIT_SECONDS = 0.036;
    private static final double LONG_FIT_SECONDS = 0.07;

    /** The noisier the sensor is against the stroke, the more samples each fit takes in. */
    private static final double STRETCH_PER_NOISE = 70;

    /** A stroke is taken to gain speed by at least this many times its peak a second, each second. */
    private static final double LEAST_PULL = 6;

    /** In peaks a second, at the peak and at the surface. A slower mallet is drifting or being laid down. */
    private static final double LEAST_SPEED = 0.3;

    private static final double LEAST_FINAL_SPEED = 1.1;

    /** Moments further than this from the surface are neither predicted nor kept. */
    private static final double HORIZON_SECONDS = 0.3;

    private final Track track;
    private final StrikeDetector detector;
    private final Parabola near = new Parabola();
    private final Parabola far = new Parabola();
    private final Rhythm rhythm = new Rhythm();
    private double lastStrikeSeconds = Double.NEGATIVE_INFINITY;
    private double lastPeak;
    private double lastSpeed;

    Features(Track track, StrikeDetector detector) {
        this.track = track;
        this.detector = detector;
    }

    /** Roughly the middle of a feature's range. */
    static float usual(int feature) {
        return feature < USUAL.length ? USUAL[feature] : 0;
    }

    static double toLogLead(double seconds) {
        return Math.log(Math.max(seconds, -LEAD_OFFSET_SECONDS / 2) + LEAD_OFFSET_SECONDS);
    }

    static double toLeadSeconds(double logLead) {
        return Math.exp(logLead) - LEAD_OFFSET_SECONDS;
    }

    void onStrike(Strike strike) {
        rhythm.add(strike.seconds());
        lastStrikeSeconds = strike.seconds();
        lastPeak = detector.peak();
        lastSpeed = strike.speed();
    }

    /** Describes the newest sample, unless the mallet is not on its way to the surface. */
    boolean describe(float[] out) {
        double now = track.seconds(0);
        double peak = detector.peak();
        double noise = detector.noiseDeviation() / peak;
        double stretch = 1 + Math.min(STRETCH_PER_NOISE * noise, 0.7);
        // Just after a strike, a fit would still see the fall that led to it.
        boolean isRebound = Math.abs(now - lastStrikeSeconds) < SHORT_FIT_SECONDS
                || track.heightAt(now - SHORT_FIT_SECONDS) > 1.1 * peak;
        boolean isRising = track.height(0) > track.heightAt(now - 0.02) + 0.03 * peak;
        if (isRebound
                || isRising
                || !near.fitSpan(track, stretch * SHORT_FIT_SECONDS)
                || !far.fitSpan(track, stretch * LONG_FIT_SECONDS)) {
            return false;
        }
        double height = Math.max(1e-3, Math.min(near.height() / peak, 2));
        double velocity = near.velocity() / peak;
        double pull = Math.max(LEAST_PULL, -far.acceleration() / peak);
        double lead = Parabola.secondsToSurface(height, velocity, -pull);
        boolean isMoving =
                velocity - 0.05 * (pull - LEAST_PULL) < -LEAST_SPEED * height - LEAST_FINAL_SPEED * (1 - height);
        // Close to the noise, only a fall that is well under way is believed.
        boolean isClear = noise < 0.025 || 1 - height > Math.min(4 * noise, 0.5);
        if (!(lead < HORIZON_SECONDS && isMoving && isClear)) {
            return false;
        }
        out[LOG_LEAD] = (float) toLogLead(lead);
        out[1] = (float) height;
        out[2] = squash(velocity / 4);
        out[3] = squash(near.acceleration() / peak / 60);
        out[4] = squash(far.velocity() / peak / 4);
        out[5] = squash(far.acceleration() / peak / 60);
        double later = height;
        for (int i = 0; i < LAG_SECONDS.length; i++) {
            double then = smoothHeight(now - LAG_SECONDS[i], LAG_SECONDS[i] / 8) / peak;
            out[6 + i] = squash(then - later);
            later = then;
        }
        out[11] = (float) toLogLead(Math.min(now - detector.peakSeconds(), 0.6));
        out[LOG_PEAK] = (float) Math.log(peak);
        out[13] = rhythm.pull(now + lead);
        out[14] = rhythm.logSinceStrike(now);
        out[15] = lastPeak > 0 ? squash(Math.log(peak / lastPeak)) : 0;
        out[16] = squash(detector.depth() / peak);
        out[17] = lastPeak > 0 ? squash(Math.log(lastSpeed / peak / USUAL_PEAKS_A_SECOND)) : 0;
        return true;
    }

    private double smoothHeight(double seconds, double reach) {
        return (track.heightAt(seconds - reach) + track.heightAt(seconds) + track.heightAt(seconds + reach)) / 3;
    }

    /** Linear near zero and logarithmic beyond, so that a wild sample stays within reach of the rest. */
    private static float squash(double value) {
        return (float) Math.copySign(Math.log(1 + Math.min(Math.abs(value), 100)), value);
    }
}
