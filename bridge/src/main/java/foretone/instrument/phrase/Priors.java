package foretone.instrument.phrase;

/** The weights that a {@link Judge} starts from: a ridge fit to recorded tabla solos and kit drumming. */
final class Priors {
    private static final double[] HAND = {
        -0.56, -0.08, 1.08, 0.22, 0.38, -0.06, 0.55, 0.00, -0.11, -0.25, 1.41, 0.54, 0.34, 0.86, -0.64, -0.21, -0.70,
        -0.80, 0.72, 0.34, 0.05, 0.23, 0.03, 0.00, -0.10, -0.29, 0.85, -0.08, -0.50, -0.62, -0.16, 0.29, -0.21, -0.51,
        0.12, 0.30, -0.06, 0.34, 0.68, 1.51, 0.80, -0.05, 0.00, 0.00
    };
    private static final double[] KIT = {
        -3.77, -0.51, -0.11, 0.12, 0.22, -0.24, -0.31, 0.50, 0.05, -0.87, 0.62, -0.22, 1.26, -1.47, -0.28, -0.25, -0.31,
        -1.72, 2.64, 0.44, 1.45, -0.64, 0.99, 1.18, 0.63, 1.35, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00, 0.62,
        -0.53, -0.01, 0.42, 0.00, 0.00, 0.00, 0.00, 0.00, 0.00
    };

    private Priors() {}

    static double[] of(Style style) {
        return (style == Style.HAND ? HAND : KIT).clone();
    }
}
