package foretone.instrument.mallet;

import java.nio.FloatBuffer;
import java.util.Random;

/** One fully connected layer, trained by stochastic gradient descent. It reuses the arrays that it returns. */
final class Layer {
    private final float[][] weights;
    private final float[] biases;
    private final float[] outputs;
    private final float[] inputErrors;
    private final float[] slopes;
    private final boolean isHidden;
    private final boolean passesErrorsBack;
    private float[] inputs;

    enum Place {
        FIRST,
        MIDDLE,
        LAST
    }

    Layer(int inputCount, int outputCount, Place place, Random dice) {
        isHidden = place != Place.LAST;
        passesErrorsBack = place != Place.FIRST;
        slopes = new float[outputCount];
        weights = new float[inputCount][outputCount];
        biases = new float[outputCount];
        outputs = new float[outputCount];
        inputErrors = new float[inputCount];
        inputs = new float[inputCount];
        for (float[] row : weights) {
            for (int out = 0; isHidden && out < outputCount; out++) {
                row[out] = (float) (dice.nextGaussian() / Math.sqrt(inputCount));
            }
        }
    }

    void writeTo(FloatBuffer out) {
        for (float[] row : weights) {
            out.put(row);
        }
        out.put(biases);
    }

    void readFrom(FloatBuffer in) {
        for (float[] row : weights) {
            in.get(row);
        }
        in.get(biases);
    }

    float output(int index) {
        return outputs[index];
    }

    float[] forward(float[] values) {
        inputs = values;
        System.arraycopy(biases, 0, outputs, 0, outputs.length);
        for (int in = 0; in < values.length; in += 2) {
            // Two rows in a pass, because loops this short are mostly overhead. Widths are even.
            float[] row = weights[in];
            float[] nextRow = weights[in + 1];
            float value = values[in];
            float nextValue = values[in + 1];
            for (int out = 0; out < outputs.length; out++) {
                outputs[out] += value * row[out] + nextValue * nextRow[out];
            }
        }
        // Bounded, so that no input can make training diverge.
        for (int out = 0; isHidden && out < outputs.length; out++) {
            float shrink = 1 / (float) Math.sqrt(1 + outputs[out] * outputs[out]);
            outputs[out] *= shrink;
            slopes[out] = shrink * shrink * shrink;
        }
        return outputs;
    }

    /** Takes one step against the errors of the last {@link #forward}, and returns the errors of its inputs. */
    float[] learn(float[] errors, float rate, float keep) {
        if (isHidden) {
            for (int out = 0; out < errors.length; out++) {
                errors[out] *= slopes[out];
            }
        }
        addScaled(biases, 1, errors, -rate);
        for (int in = 0; in < inputs.length; in++) {
            if (passesErrorsBack) {
                inputErrors[in] = dot(weights[in], errors);
            }
            // Weights that never get an input would decay into denormal numbers, which are slow.
            if (inputs[in] != 0) {
                addScaled(weights[in], keep, errors, -rate * inputs[in]);
            }
        }
        return inputErrors;
    }

    private static void addScaled(float[] sums, float keep, float[] values, float scale) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = keep * sums[i] + scale * values[i];
        }
    }

    /** Two running sums, because the compiler may not reorder one. */
    private static float dot(float[] a, float[] b) {
        float even = 0;
        float odd = 0;
        for (int i = 0; i < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }
}
