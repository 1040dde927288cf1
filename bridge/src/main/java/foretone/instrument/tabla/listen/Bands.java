package foretone.instrument.tabla.listen;

import java.util.Arrays;

/** Sums a spectrum into overlapping triangular bands, evenly spaced below a knee and logarithmically above it. */
final class Bands {
    private static final double LOWEST_HZ = 30;
    private static final double HIGHEST_HZ = 9000;

    private final Spectrum spectrum;
    private final int count;
    private final double[] places;

    Bands(Spectrum spectrum, int count, double kneeHz) {
        this.spectrum = spectrum;
        this.count = count;
        places = new double[(int) (HIGHEST_HZ / spectrum.binHz())];
        double span = Math.log((HIGHEST_HZ + kneeHz) / (LOWEST_HZ + kneeHz));
        for (int bin = 0; bin < places.length; bin++) {
            double share = Math.log((bin * spectrum.binHz() + kneeHz) / (LOWEST_HZ + kneeHz)) / span;
            places[bin] = Math.max(0, (count + 1) * share);
        }
    }

    int count() {
        return count;
    }

    double[] power(float[] sound, int from) {
        double[] bins = spectrum.power(sound, from);
        double[] bands = new double[count + 2];
        for (int bin = 1; bin < places.length; bin++) {
            int below = (int) places[bin];
            double upper = (places[bin] - below) * bins[bin];
            bands[below] += bins[bin] - upper;
            bands[below + 1] += upper;
        }
        return Arrays.copyOfRange(bands, 1, count + 1);
    }
}
