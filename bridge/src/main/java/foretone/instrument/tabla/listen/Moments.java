package foretone.instrument.tabla.listen;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Running sums that give each bol's mean, and the covariance about those means. */
final class Moments {
    private final int size;
    private final double[] counts;
    private final double[][] sums;
    private final double[][] products;

    Moments(int bols, int size) {
        this.size = size;
        counts = new double[bols];
        sums = new double[bols][size];
        products = new double[size][size];
    }

    void add(int bol, double[] features) {
        counts[bol]++;
        for (int i = 0; i < size; i++) {
            sums[bol][i] += features[i];
            addScaled(products[i], features, features[i], i);
        }
    }

    /** One column a bol. */
    DMatrixRMaj means() {
        DMatrixRMaj means = new DMatrixRMaj(size, counts.length);
        for (int bol = 0; bol < counts.length; bol++) {
            for (int i = 0; i < size; i++) {
                means.set(i, bol, sums[bol][i] / counts[bol]);
            }
        }
        return means;
    }

    DMatrixRMaj covariance() {
        DMatrixRMaj covariance = new DMatrixRMaj(size, size);
        double total = Arrays.stream(counts).sum();
        for (int i = 0; i < size; i++) {
            double[] row = products[i].clone();
            for (int bol = 0; bol < counts.length; bol++) {
                addScaled(row, sums[bol], -sums[bol][i] / counts[bol], i);
            }
            for (int j = 0; j <= i; j++) {
                covariance.unsafe_set(i, j, row[j] / total);
                covariance.unsafe_set(j, i, row[j] / total);
            }
        }
        return covariance;
    }

    private static void addScaled(double[] row, double[] values, double scale, int last) {
        for (int j = 0; j <= last; j++) {
            row[j] += scale * values[j];
        }
    }
}
