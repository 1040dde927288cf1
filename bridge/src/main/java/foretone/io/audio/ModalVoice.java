package foretone.io.audio;

import java.util.function.DoubleUnaryOperator;

/** Sounds a timbre, at full level at once. */
final class ModalVoice extends Voice {
    // Objects, not arrays of numbers: the optimiser of JDK 17.0.15 crashes as it vectorises a sum over those.
    private final Mode[] modes;
    private final DoubleUnaryOperator slideSemitones;
    private final double noiseDecay;
    private double noiseLevel;
    private double slid;
    private int noise = 0x7FFF_0001;

    /** The slide is asked for by the voice's age in seconds. */
    ModalVoice(Timbre timbre, int velocity, Place place, long lengthFrames, DoubleUnaryOperator slideSemitones) {
        super(velocity, place, lengthFrames);
        this.slideSemitones = slideSemitones;
        modes = timbre.partials().stream()
                .filter(partial -> partial.hertz() < 0.45 * FRAMES_PER_SECOND)
                .map(Mode::new)
                .toArray(Mode[]::new);
        noiseLevel = timbre.noiseLevel();
        noiseDecay = Math.exp(-1 / (timbre.noiseSeconds() * FRAMES_PER_SECOND));
    }

    @Override
    void startBlock(double ageSeconds) {
        double semitones = slideSemitones.applyAsDouble(ageSeconds);
        if (semitones != slid) {
            slid = semitones;
            for (Mode mode : modes) {
                mode.tune(mode.partial.isSliding() ? Math.pow(2, semitones / 12) : 1);
            }
        }
    }

    @Override
    double next() {
        double sample = noiseLevel * noise / Integer.MAX_VALUE;
        noise = noise * 1_664_525 + 1_013_904_223;
        // Left to decay, the level would reach the denormal numbers, which are slow.
        noiseLevel = noiseLevel < 1e-9 ? 0 : noiseLevel * noiseDecay;
        for (Mode mode : modes) {
            sample += mode.next();
        }
        return sample;
    }

    /** A decaying sine as a turning vector, whose level does not jump when it is retuned. */
    private static final class Mode {
        final Timbre.Partial partial;
        private double real;
        private double imaginary;
        private double turnReal;
        private double turnImaginary;

        Mode(Timbre.Partial partial) {
            this.partial = partial;
            real = partial.level();
            tune(1);
        }

        void tune(double ratio) {
            double radians = 2 * Math.PI * partial.hertz() * ratio / FRAMES_PER_SECOND;
            double decay = Math.exp(-1 / (partial.decaySeconds() * FRAMES_PER_SECOND));
            turnReal = decay * Math.cos(radians);
            turnImaginary = decay * Math.sin(radians);
        }

        double next() {
            double turned = real * turnReal - imaginary * turnImaginary;
            imaginary = real * turnImaginary + imaginary * turnReal;
            real = turned;
            return imaginary;
        }
    }
}
