package foretone.instrument.tabla.listen;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** Power spectra of windowed frames. For one thread. */
final class Spectrum {
    static {
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    private final DoubleFFT_1D fft;
    private final double[] window;
    private final double[] work;

    private Spectrum(double[] window, int size) {
        this.window = window;
        fft = new DoubleFFT_1D(size);
        work = new double[size];
    }

    static Spectrum hann(int length, int size) {
        return tapered(length, length / 2, size);
    }

    static Spectrum hamming(int length) {
        double[] window = new double[length];
        Arrays.setAll(window, i -> 0.54 - 0.46 * Math.cos(2 * Math.PI * i / (length - 1)));
        return new Spectrum(window, length);
    }

    /** A window that opens over {@code rise} samples and closes over the rest. */
    static Spectrum tapered(int length, int rise, int size) {
        double[] window = new double[length];
        for (int i = 0; i < length; i++) {
            double phase = i < rise ? (i + 0.5) / rise : (length - i - 0.5) / (length - rise);
            window[i] = 0.5 - 0.5 * Math.cos(Math.PI * phase);
        }
        return new Spectrum(window, size);
    }

    int bins() {
        return work.length / 2;
    }

    double binHz() {
        return (double) Tape.RATE_HZ / work.length;
    }

    /** Bin 0 is left empty. */
    double[] power(float[] sound, int from) {
        for (int i = 0; i < window.length; i++) {
            work[i] = window[i] * sound[from + i];
        }
        Arrays.fill(work, window.length, work.length, 0);
        fft.realForward(work);
        double[] power = new double[bins()];
        double scale = 1.0 / window.length / work.length;
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] = scale * (work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1]);
        }
        return power;
    }
}
