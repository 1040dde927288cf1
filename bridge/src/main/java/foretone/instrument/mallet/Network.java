package foretone.instrument.mallet;

import java.nio.FloatBuffer;
import java.util.Random;

/** A small neural network over all the player's examples: a second opinion that sees trends the neighbours miss. */
final class Network {
    private static final int WIDTH = 20;
    private static final int OUTPUTS = 2;
    static final int WEIGHT_COUNT = (Features.COUNT + 1) * WIDTH + (WIDTH + 1) * (WIDTH + OUTPUTS);

    private static final double RATE = 0.01;
    private static final double DECAY = 0.0005;

    /** Brings corrections to about the size of the other output. */
    private static final double TIME_GAIN = 6;

    /** Errors count no more than this, so that an odd stroke teaches little. */
    private static final double LARGEST_ERROR = 0.3;

    private static final double INPUT_GAIN = 2;

    private final Layer first;
    private final Layer second;
    private final Layer last;
    private final float[] input = new float[Features.COUNT];
    private final float[] error = new float[OUTPUTS];

    Network() {
        Random dice = new Random(1);
        first = new Layer(Features.COUNT, WIDTH, Layer.Place.FIRST, dice);
        second = new Layer(WIDTH, WIDTH, Layer.Place.MIDDLE, dice);
        last = new Layer(WIDTH, OUTPUTS, Layer.Place.LAST, dice);
    }

    /** Runs the network; {@link #correction()} and {@link #chance()} then hold its answer. */
    void evaluate(float[] moment) {
        for (int i = 0; i < input.length; i++) {
            input[i] = (float) INPUT_GAIN * (moment[i] - Features.usual(i));
        }
        // The one feature that has a unit.
        input[Features.LOG_PEAK] = 0;
        last.forward(second.forward(first.forward(input)));
    }

    /** To the logarithm of the kinematic lead. */
    double correction() {
        return last.output(0) / TIME_GAIN;
    }

    double chance() {
        return 1 / (1 + Math.exp(-last.output(1)));
    }

    float[] weights() {
        FloatBuffer out = FloatBuffer.allocate(WEIGHT_COUNT);
        first.writeTo(out);
        second.writeTo(out);
        last.writeTo(out);
        return out.array();
    }

    void setWeights(float[] weights) {
        FloatBuffer in = FloatBuffer.wrap(weights);
        first.readFrom(in);
        second.readFrom(in);
        last.readFrom(in);
    }

    void train(Example example) {
        evaluate(example.features());
        double miss = example.isStrike() ? TIME_GAIN * (correction() - example.correction()) : 0;
        error[0] = (float) Math.max(-LARGEST_ERROR, Math.min(miss, LARGEST_ERROR));
        error[1] = (float) (chance() - (example.isStrike() ? 1 : 0));
        float rate = (float) RATE;
        float keep = (float) (1 - RATE * DECAY);
        first.learn(second.learn(last.learn(error, rate, keep), rate, keep), rate, keep);
    }
}
