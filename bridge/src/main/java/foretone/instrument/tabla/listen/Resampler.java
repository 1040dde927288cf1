package foretone.instrument.tabla.listen;

import java.util.function.DoubleConsumer;

/** Changes the rate of a stream by a windowed sinc. Output sample n stands for the time n / rate, with no shift. */
public final class Resampler {
    private static final int ZERO_CROSSINGS = 12;
    private static final int PHASES = 256;
    private static final double PASSBAND = 0.94;

    private final double step;
    private final int half;
    private final float[][] kernels = new float[PHASES + 1][];
    private final float[] recent;
    private final DoubleConsumer out;
    private int oldest;
    private long read;
    private long written;

    Resampler(double fromHz, double toHz, DoubleConsumer out) {
        this.out = out;
        step = fromHz / toHz;
        half = (int) Math.ceil(ZERO_CROSSINGS * Math.max(1, step));
        recent = new float[4 * half];
    }

    /** A whole sound at once. */
    public static float[] convert(float[] sound, double fromHz, double toHz) {
        if (fromHz == toHz) {
            return sound;
        }
        float[] result = new float[(int) (sound.length * toHz / fromHz)];
        int[] count = {0};
        Resampler resampler = new Resampler(fromHz, toHz, sample -> {
            if (count[0] < result.length) {
                result[count[0]++] = (float) sample;
            }
        });
        for (int i = 0; count[0] < result.length; i++) {
            resampler.accept(i < sound.length ? sound[i] : 0);
        }
        return result;
    }

    void accept(float sample) {
        // Kept twice over, so that the newest samples always lie in one run.
        recent[oldest] = sample;
        recent[oldest + 2 * half] = sample;
        oldest = oldest + 1 == 2 * half ? 0 : oldest + 1;
        read++;
        for (double at = written * step; (long) at + half < read; at = written * step) {
            float[] kernel = kernel((int) ((at - (long) at) * PHASES + 0.5));
            float even = 0;
            float odd = 0;
            for (int i = 0; i < kernel.length; i += 2) {
                even += kernel[i] * recent[oldest + i];
                odd += kernel[i + 1] * recent[oldest + i + 1];
            }
            written++;
            out.accept(even + odd);
        }
    }

    private float[] kernel(int phase) {
        if (kernels[phase] == null) {
            double cutoff = PASSBAND / Math.max(1, step);
            kernels[phase] = new float[2 * half];
            for (int i = 0; i < 2 * half; i++) {
                double angle = Math.PI * (i - half + 1 - (double) phase / PHASES);
                double window = 0.42 + 0.5 * Math.cos(angle / half) + 0.08 * Math.cos(2 * angle / half);
                kernels[phase][i] = (float) (window * (angle == 0 ? cutoff : Math.sin(cutoff * angle) / angle));
            }
        }
        return kernels[phase];
    }
}
