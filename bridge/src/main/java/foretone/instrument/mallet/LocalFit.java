package foretone.instrument.mallet;

/** The local model's answer around one moment, which also serves the moments close to it. */
final class LocalFit {
    final float[] centre = new float[Features.COUNT];

    /** For the constant and then each feature, the correction's slope and the speed's. */
    final double[] slopes = new double[2 * (Features.COUNT + 1)];

    double chance;

    /** The root mean square of what the fit leaves unexplained; NaN when there is no fit. */
    double spread = Double.NaN;

    /** To the logarithm of the kinematic lead. */
    double correction(float[] moment) {
        return evaluate(0, moment);
    }

    double logSpeed(float[] moment) {
        return evaluate(1, moment);
    }

    private double evaluate(int target, float[] moment) {
        double sum = slopes[target];
        for (int f = 0; f < Features.COUNT; f++) {
            sum += slopes[2 * (f + 1) + target] * (moment[f] - centre[f]);
        }
        return sum;
    }
}
