package foretone.instrument.tabla.listen;

import foretone.music.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** TablaNet's classifier: the power spectra of two frames, 8 principal components, and the 3 nearest takes. */
final class PaperNamer implements Namer {
    private static final int FRAME = PaperOnsets.FRAME;
    private static final int COMPONENTS = 8;
    private static final int NEIGHBOURS = 3;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(int bol, double[] place) {}

    private final Spectrum spectrum = Spectrum.hamming(FRAME);
    private final DMatrixRMaj axes;
    private final List<Point> points;

    PaperNamer(List<List<float[]>> takes) {
        List<Point> raw = new ArrayList<>();
        for (int bol = 0; bol < takes.size(); bol++) {
            for (float[] take : takes.get(bol)) {
                raw.add(new Point(bol, spectraOf(take)));
            }
        }
        Moments moments = new Moments(1, FRAME);
        raw.forEach(point -> moments.add(0, point.place));
        var svd = DecompositionFactory_DDRM.svd(FRAME, FRAME, false, true, true);
        if (!svd.decompose(moments.covariance())) {
            throw Problem.failure("The published method cannot learn from these takes. Leave out --method paper.");
        }
        DMatrixRMaj rows = svd.getV(null, true);
        double[] spread = svd.getSingularValues();
        int[] widest = IntStream.range(0, FRAME)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -spread[i]))
                .mapToInt(i -> i)
                .toArray();
        axes = CommonOps_DDRM.extract(
                rows, widest, COMPONENTS, IntStream.range(0, FRAME).toArray(), FRAME, null);
        points = raw.stream()
                .map(point -> new Point(point.bol, project(point.place)))
                .toList();
    }

    @Override
    public int span() {
        return FRAME + FRAME / 2;
    }

    @Override
    public Verdict name(Tape tape, long onset, Attack attack) {
        double[] place = project(spectra(tape, onset));
        List<Integer> nearest = points.stream()
                .sorted(Comparator.comparingDouble(point -> distance(point.place, place)))
                .limit(NEIGHBOURS)
                .map(Point::bol)
                .toList();
        int bol = Collections.max(nearest, Comparator.comparingInt(one -> Collections.frequency(nearest, one)));
        return new Verdict(bol, (double) Collections.frequency(nearest, bol) / NEIGHBOURS);
    }

    private double[] spectraOf(float[] take) {
        Tape tape = new Tape();
        Onsets onsets = new PaperOnsets();
        long onset = Onsets.NONE;
        for (float sample : Arrays.copyOf(take, 2 * Attack.LENGTH)) {
            tape.add(sample);
            onset = onset == Onsets.NONE ? onsets.onSample(tape) : onset;
        }
        return spectra(tape, onset == Onsets.NONE ? Kit.LEAD : onset);
    }

    private double[] spectra(Tape tape, long onset) {
        float[] sound = tape.cut(onset - FRAME / 2, 2 * FRAME);
        double[] joined = Arrays.copyOf(spectrum.power(sound, 0), FRAME);
        System.arraycopy(spectrum.power(sound, FRAME), 0, joined, FRAME / 2, FRAME / 2);
        // Without this, playing more softly than in training would make every stroke the softest bol.
        double total = Arrays.stream(joined).sum() + 1e-20;
        return Arrays.stream(joined).map(power -> power / total).toArray();
    }

    private double[] project(double[] spectra) {
        return CommonOps_DDRM.mult(axes, DMatrixRMaj.wrap(FRAME, 1, spectra), null).data;
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, COMPONENTS)
                .mapToDouble(i -> Math.pow(one[i] - other[i], 2))
                .sum();
    }
}
