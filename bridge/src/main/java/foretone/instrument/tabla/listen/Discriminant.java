package foretone.instrument.tabla.listen;

import foretone.music.Problem;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Linear discriminant analysis, with the covariance shrunk towards a sphere. */
final class Discriminant implements Namer {
    private static final double SHRINKAGE = 0.4;

    /** Neighbouring features are far from independent, which makes the raw odds much too sure. */
    private static final double TEMPERATURE = 4;

    private final Features features = new Features();
    private final int size;
    private final DMatrixRMaj weights;
    private final double[] offsets;

    Discriminant(List<Example> examples, int bols) {
        size = examples.get(0).features().length;
        Moments moments = new Moments(bols, size);
        examples.forEach(example -> moments.add(example.bol(), example.features()));
        DMatrixRMaj covariance = moments.covariance();
        double meanVariance = CommonOps_DDRM.trace(covariance) / size;
        for (int i = 0; i < size; i++) {
            covariance.add(i, i, SHRINKAGE * meanVariance + 1e-9);
        }
        DMatrixRMaj means = moments.means();
        weights = new DMatrixRMaj(size, bols);
        if (!CommonOps_DDRM.solveSPD(covariance, means, weights)) {
            throw Problem.failure("Nothing can be learned from this kit's takes. Record them again.");
        }
        offsets = new double[bols];
        for (int i = 0; i < size; i++) {
            for (int bol = 0; bol < bols; bol++) {
                offsets[bol] -= 0.5 * means.get(i, bol) * weights.get(i, bol);
            }
        }
    }

    @Override
    public int span() {
        return Attack.AFTER_ONSET;
    }

    @Override
    public Verdict name(Tape tape, long onset, Attack attack) {
        return judge(features.of(attack));
    }

    Verdict judge(double[] heard) {
        double[] scores = offsets.clone();
        int best = 0;
        for (int bol = 0; bol < scores.length; bol++) {
            for (int i = 0; i < size; i++) {
                scores[bol] += heard[i] * weights.unsafe_get(i, bol);
            }
            best = scores[bol] > scores[best] ? bol : best;
        }
        double odds = 0;
        for (double score : scores) {
            odds += Math.exp((score - scores[best]) / TEMPERATURE);
        }
        return new Verdict(best, 1 / odds);
    }
}
