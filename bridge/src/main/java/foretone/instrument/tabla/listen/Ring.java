package foretone.instrument.tabla.listen;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Takes away what earlier strokes would have gone on to sound, by linear prediction of the drum's low modes. */
final class Ring {
    /** The samples before a stroke that are needed. */
    static final int PAST = 1280;

    /** The modes that ring lie below 2 kHz, and at a lower rate a short predictor spans them. */
    private static final int STRIDE = 4;

    private static final int ORDER = 48;
    private static final double RIDGE = 1e-6;

    /** The stroke must not leak into the past through the resampler. */
    private static final int GUARD = 12;

    private static final int REACH = 6 * STRIDE;
    private static final float[] LOW_PASS = lowPass();

    private Ring() {}

    /** What follows the first {@link #PAST} samples, less their continuation. */
    static float[] remove(float[] sound) {
        float[] rest = Arrays.copyOfRange(sound, PAST, sound.length);
        double[] low = new double[(sound.length + REACH) / STRIDE + 1];
        int first = REACH / STRIDE;
        int known = (PAST - REACH - GUARD) / STRIDE;
        double limit = 0;
        for (int n = first; n < known; n++) {
            for (int i = -REACH; i <= REACH; i++) {
                low[n] += LOW_PASS[i + REACH] * sound[n * STRIDE + i];
            }
            limit = Math.max(limit, n < known - 2 * ORDER ? 0 : 1.5 * Math.abs(low[n]));
        }
        double[] weights = fit(low, first + ORDER, known);
        for (int n = known; n < low.length; n++) {
            for (int lag = 1; lag <= ORDER; lag++) {
                low[n] += weights[lag - 1] * low[n - lag];
            }
            // A ring never grows, so this fit is of something else.
            if (!(Math.abs(low[n]) <= limit)) {
                return rest;
            }
        }
        for (int at = PAST; at < sound.length; at++) {
            for (int n = (at - REACH) / STRIDE + 1; n * STRIDE <= at + REACH; n++) {
                rest[at - PAST] -= (float) (STRIDE * low[n] * LOW_PASS[n * STRIDE - at + REACH]);
            }
        }
        return rest;
    }

    /** The covariance method, which unlike Burg's gets the decay right. */
    private static double[] fit(double[] low, int from, int to) {
        double[][] products = new double[ORDER + 1][ORDER + 1];
        for (int j = 0; j <= ORDER; j++) {
            for (int n = from; n < to; n++) {
                products[0][j] += low[n] * low[n - j];
            }
        }
        DMatrixRMaj normal = new DMatrixRMaj(ORDER, ORDER);
        DMatrixRMaj wanted = new DMatrixRMaj(ORDER, 1);
        for (int i = 1; i <= ORDER; i++) {
            for (int j = i; j <= ORDER; j++) {
                products[i][j] = products[i - 1][j - 1] + low[from - i] * low[from - j] - low[to - i] * low[to - j];
                normal.set(i - 1, j - 1, products[i][j]);
                normal.set(j - 1, i - 1, products[i][j]);
            }
            normal.add(i - 1, i - 1, RIDGE * products[0][0] + 1e-20);
            wanted.set(i - 1, products[0][i]);
        }
        DMatrixRMaj weights = new DMatrixRMaj(ORDER, 1);
        return CommonOps_DDRM.solveSPD(normal, wanted, weights) ? weights.data : new double[ORDER];
    }

    private static float[] lowPass() {
        float[] taps = new float[2 * REACH + 1];
        for (int i = -REACH; i <= REACH; i++) {
            double angle = Math.PI * i / STRIDE;
            double window = 0.5 + 0.5 * Math.cos(Math.PI * i / REACH);
            taps[i + REACH] = (float) (window * (i == 0 ? 1 : Math.sin(angle) / angle) / STRIDE);
        }
        return taps;
    }
}
