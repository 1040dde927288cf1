package foretone.instrument.phrase;

/** The weights that a {@link Judge} starts from: a ridge fit to recorded tabla solos and kit drumming. */
final class Priors {
    private static final double[] HAND = {
        -1.01, -0.78, 1.45, 0.06, 0.51, -0.22, -0.03, 0.00, -0.31, -0.13, 1.87, 0.72, 0.49, 1.48, -0.81, -0.86, 1.69,
        -0.76, 0.44, -1.00, 0.71, -0.04, -0.97, -0.14, 0.22, -0.27, -0.13, 0.28, 0.31, 2.32
    };
    private static final double[] KIT = {
        -5.01, -1.34, -0.25, 0.14, 0.41, -0.31, -0.69, 0.43, 0.05, -0.62, 1.51, -0.25, 2.30, -2.06, -0.67, -1.92, 3.28,
        -0.59, 2.17, -1.60, 0.79, 2.09, 0.89, 1.26, 0.80, -1.06, -0.02, 0.26, 0.00, 0.00
    };

    private Priors() {}

    static double[] of(Style style) {
        return (style == Style.HAND ? HAND : KIT).clone();
    }
}
