package foretone.instrument.mallet;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Ridge regression over the examples nearest to a moment. The share of them that struck is the chance of a strike. */
final class LocalModel {
    private static final int NEIGHBOURS = 34;
    private static final int TERMS = Features.COUNT + 1;

    /** The penalty on each feature's slope, for neighbours whose weights add up to one. */
    private static final float[] RIDGE = {
        .003f, .003f, .003f, .03f, .003f, .003f, .003f, .003f, .003f, .003f, .003f, .01f, .01f, .01f, .03f, .03f, .01f,
        .03f
    };

    private static final double SHARPNESS = 0.67;
    private static final double GENERATED_WEIGHT = 0.5;
    private static final double OUTLIER = 0.17;

    private final ExampleBank bank;
    private final Nearest nearest = new Nearest(NEIGHBOURS);
    private final double[] weights = new double[nearest.count()];
    private final double[][] rows = new double[nearest.count()][TERMS];
    private final DMatrixRMaj normal = new DMatrixRMaj(TERMS, TERMS);
    private final DMatrixRMaj targets = new DMatrixRMaj(TERMS, 2);
    private final DMatrixRMaj slopes = new DMatrixRMaj(TERMS, 2);
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(TERMS);

    LocalModel(ExampleBank bank) {
        this.bank = bank;
    }

    /** Finds the chance of a strike around a moment, and fits the neighbours that struck, if any did. */
    void fit(float[] moment, LocalFit into) {
        bank.findNearest(moment, nearest);
        into.chance = weigh();
        into.spread = Double.NaN;
        if (!(into.chance > 0)) {
            return;
        }
        tameOutliers();
        accumulate(moment);
        if (solver.setA(normal)) {
            solver.solve(targets, slopes);
            System.arraycopy(moment, 0, into.centre, 0, Features.COUNT);
            System.arraycopy(slopes.data, 0, into.slopes, 0, into.slopes.length);
            into.spread = spread();
        }
    }

    /** Weights fall to nothing at the farthest neighbour, so that a change of neighbours makes no jump. */
    private double weigh() {
        double all = 0;
        double struck = 0;
        for (int i = 0; i < weights.length; i++) {
            double share = nearest.distance(i) / nearest.farthest();
            double weight = (1.000001 - share) / (share + SHARPNESS);
            weight *= bank.isGenerated(nearest.index(i)) ? GENERATED_WEIGHT : 1;
            weights[i] = neighbour(i).isStrike() ? weight : 0;
            all += weight;
            struck += weights[i];
        }
        return struck / all;
    }

    /** A stroke that hesitated would drag the fit, so weight falls with distance from the mean correction. */
    private void tameOutliers() {
        normalise();
        double mean = 0;
        for (int i = 0; i < weights.length; i++) {
            mean += weights[i] * neighbour(i).correction();
        }
        for (int i = 0; i < weights.length; i++) {
            double miss = (neighbour(i).correction() - mean) / OUTLIER;
            weights[i] /= 1 + miss * miss;
        }
        normalise();
    }

    private void normalise() {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
    }

    /** Rows are centred on the moment, so the first term of the solution is the prediction. */
    private void accumulate(float[] moment) {
        normal.zero();
        targets.zero();
        double[] sums = normal.data;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] == 0) {
                continue;
            }
            Example example = neighbour(i);
            int known = bank.isGenerated(nearest.index(i)) ? Features.FIRST_PERSONAL : Features.COUNT;
            double[] row = rows[i];
            row[0] = 1;
            for (int f = 0; f < Features.COUNT; f++) {
                row[f + 1] = f < known ? example.features()[f] - moment[f] : 0;
            }
            double correction = neighbour(i).correction();
            for (int a = 0; a < TERMS; a++) {
                double weighted = weights[i] * row[a];
                for (int b = 0; b <= a; b++) {
                    sums[a * TERMS + b] += weighted * row[b];
                }
                targets.data[2 * a] += weighted * correction;
                targets.data[2 * a + 1] += weighted * example.logSpeed();
            }
        }
        for (int a = 1; a < TERMS; a++) {
            sums[a * TERMS + a] += RIDGE[a - 1];
            for (int b = 0; b < a; b++) {
                sums[b * TERMS + a] = sums[a * TERMS + b];
            }
        }
    }

    private double spread() {
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double miss = neighbour(i).correction();
            for (int a = 0; a < TERMS; a++) {
                miss -= rows[i][a] * slopes.data[2 * a];
            }
            squares += weights[i] * miss * miss;
        }
        return Math.sqrt(squares);
    }

    private Example neighbour(int place) {
        return bank.get(nearest.index(place));
    }
}
