package foretone.instrument.mallet;

import java.nio.FloatBuffer;
import java.util.Random;

/** One fully connected layer, trained by stochastic gradient descent. It reuses the arrays that it returns. */
final class Layer {
    private final float[][] weights;
    private final float[] biases;
    private final float[] outputs;
    private final float[] inputErrors;
    private final boolean isHidden;
    private float[] inputs;

    Layer(int inputCount, int outputCount, boolean isHidden, Random dice) {
        this.isHidden = isHidden;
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
        for (int in = 0; in < values.length; in++) {
            float[] row = weights[in];
            float value = values[in];
            for (int out = 0; out < row.length; out++) {
                outputs[out] += value * row[out];
            }
        }
        // Bounded, so that no input can make training diverge.
        for (int out = 0; isHidden && out < outputs.length; out++) {
            outputs[out] /= (float) Math.sqrt(1 + outputs[out] * outputs[out]);
        }
        return outputs;
    }

    /** Takes one step against the errors of the last {@link #forward}, and returns the errors of its inputs. */
    float[] learn(float[] errors, float rate, float keep) {
        for (int out = 0; out < errors.length; out++) {
            if (isHidden) {
                float room = Math.max(0, 1 - outputs[out] * outputs[out]);
                errors[out] *= room * (float) Math.sqrt(room);
            }
            biases[out] -= rate * errors[out];
        }
        for (int in = 0; in < inputs.length; in++) {
            float[] row = weights[in];
            float step = rate * inputs[in];
            float sum = 0;
            for (int out = 0; out < row.length; out++) {
                sum += row[out] * errors[out];
                row[out] = keep * row[out] - step * errors[out];
            }
            inputErrors[in] = sum;
        }
        return inputErrors;
    }
}
