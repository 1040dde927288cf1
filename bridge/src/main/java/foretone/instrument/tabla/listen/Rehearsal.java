package foretone.instrument.tabla.listen;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes many examples from a few takes, by hearing them as they come in playing: varied, and over other strokes. */
final class Rehearsal {
    private static final int EXAMPLES = 1600;
    private static final int CONTEXT = Ring.PAST + Tape.samplesIn(20);
    private static final int TOLERANCE = Tape.samplesIn(15);
    private static final int LENGTH = CONTEXT + Kit.LEAD + TOLERANCE + Attack.LENGTH;
    private static final double DETUNING = 0.008;
    private static final double TILT = 0.2;
    private static final double DECAY = 0.3;
    private static final double RING_SHARE = 0.7;
    private static final double NOISE = 0.01;
    private static final double JITTER_SAMPLES = 40;

    private final Random random = new Random(1);
    private final Features features = new Features();
    private final List<List<float[]>> takes;

    private Rehearsal(List<List<float[]>> takes) {
        this.takes = takes;
    }

    /** The same takes always give the same examples. */
    static List<Example> of(List<List<float[]>> takes) {
        Rehearsal rehearsal = new Rehearsal(takes);
        List<Example> examples = new ArrayList<>();
        for (int bol = 0; bol < takes.size(); bol++) {
            List<float[]> own = takes.get(bol);
            int each = Math.max(4, EXAMPLES / takes.size() / own.size());
            for (int take = 0; take < own.size(); take++) {
                examples.add(new Example(bol, take, true, rehearsal.features.of(plain(own.get(take)))));
                for (int i = 1; i < each; i++) {
                    examples.add(new Example(bol, take, false, rehearsal.varied(own.get(take))));
                }
            }
        }
        return examples;
    }

    static Attack plain(float[] take) {
        float[] mix = new float[LENGTH];
        System.arraycopy(take, 0, mix, CONTEXT, Math.min(take.length, LENGTH - CONTEXT));
        return heard(mix, 0);
    }

    private double[] varied(float[] take) {
        float[] mix = new float[LENGTH];
        double speed = 1 + DETUNING * random.nextGaussian();
        double decay = Math.exp(DECAY * random.nextGaussian() / Attack.LENGTH);
        double tilt = Math.exp(TILT * random.nextGaussian());
        double smoothing = 0.03 * Math.pow(15, random.nextDouble());
        double gain = 1;
        double low = 0;
        for (int i = CONTEXT; i < LENGTH; i++) {
            double sample = between(take, (i - CONTEXT) * speed);
            low += smoothing * (sample - low);
            gain *= decay;
            mix[i] = (float) (gain * (low + tilt * (sample - low)));
        }
        double noise = NOISE * Math.sqrt(Tape.power(mix, CONTEXT, LENGTH)) * Math.exp(random.nextGaussian());
        if (random.nextDouble() < RING_SHARE) {
            addRing(mix);
        }
        for (int i = 0; i < LENGTH; i++) {
            mix[i] += (float) (noise * Math.sqrt(12) * (random.nextFloat() - 0.5));
        }
        return features.of(heard(mix, (int) (JITTER_SAMPLES * random.nextGaussian())));
    }

    private void addRing(float[] mix) {
        List<float[]> bol = takes.get(random.nextInt(takes.size()));
        float[] earlier = bol.get(random.nextInt(bol.size()));
        int gap = Tape.samplesIn(70 * Math.pow(3.5, random.nextDouble()));
        double gain = Math.exp(0.5 * random.nextGaussian());
        // On the same head, the new stroke may stop the old one.
        double damping = random.nextInt(4) == 0 ? 0.99 : 1;
        for (int i = Math.max(0, CONTEXT - gap); i < LENGTH && i + gap - CONTEXT < earlier.length; i++) {
            int at = i + gap - CONTEXT;
            gain *= i > CONTEXT + Kit.LEAD ? damping : 1;
            mix[i] += (float) (gain * earlier[at] * Math.min(1, (earlier.length - at) / 400.0));
        }
    }

    /** Cut where the detector puts the onset, so that its habits are learned too. */
    private static Attack heard(float[] mix, int shift) {
        Tape tape = new Tape();
        Onsets onsets = new RiseOnsets();
        long onset = (long) CONTEXT + Kit.LEAD;
        for (float sample : mix) {
            tape.add(sample);
            long found = tape.end() < CONTEXT + 3 * TOLERANCE ? onsets.onSample(tape) : Onsets.NONE;
            if (found != Onsets.NONE && Math.abs(found - CONTEXT - Kit.LEAD) < TOLERANCE) {
                onset = found;
            }
        }
        return Attack.at(tape, onset + shift);
    }

    /** Cubic, since a straight line would dull the treble. */
    private static double between(float[] take, double at) {
        int i = (int) at;
        if (i < 1 || i + 2 >= take.length) {
            return 0;
        }
        double t = at - i;
        double cubic = 3 * (take[i] - take[i + 1]) + take[i + 2] - take[i - 1];
        double square = 2 * take[i - 1] - 5 * take[i] + 4 * take[i + 1] - take[i + 2];
        return take[i] + 0.5 * t * (take[i + 1] - take[i - 1] + t * (square + t * cubic));
    }
}
