package foretone.io.audio;

import foretone.music.Note;

/** One stroke on a kettledrum: the head's decaying modes and the click of the stick, at full level at once. */
final class DrumVoice {
    static final int FRAMES_PER_SECOND = 48_000;
    static final int LENGTH_FRAMES = FRAMES_PER_SECOND * 3 / 2;

    // A kettle pulls the head's modes close to 2:3:4:5:6, which is why it has a pitch (Rossing).
    private static final double[] RATIOS = {1, 1.5, 1.99, 2.44, 2.9, 4.1, 5.7};
    private static final double[] LEVELS = {0.42, 0.2, 0.16, 0.09, 0.07, 0.05, 0.04};
    private static final double[] DECAY_SECONDS = {0.2, 0.16, 0.13, 0.09, 0.07, 0.04, 0.025};
    private static final double CLICK_DECAY = Math.exp(-1 / (0.003 * FRAMES_PER_SECOND));

    // Objects, not arrays of numbers: the optimiser of JDK 17.0.15 crashes as it vectorises a sum over those.
    private final Mode[] modes = new Mode[RATIOS.length];
    private final double leftGain;
    private final double rightGain;
    private final long startFrame;
    private double click;
    private int noise = 0x7FFF_0001;
    private int framesDone;

    DrumVoice(Note note, double pan, long startFrame) {
        this.startFrame = startFrame;
        double force = note.velocity() / 127.0;
        double level = 0.03 + 0.67 * Math.pow(force, 1.5);
        double angle = ((Double.isNaN(pan) ? 0 : Math.max(-1, Math.min(1, pan))) + 1) * Math.PI / 4;
        leftGain = level * Math.cos(angle);
        rightGain = level * Math.sin(angle);
        click = 0.15 + 0.15 * force;
        double hertz = 440 * Math.pow(2, (note.pitch() - 69) / 12.0);
        for (int mode = 0; mode < RATIOS.length; mode++) {
            double step = 2 * Math.PI * hertz * RATIOS[mode] / FRAMES_PER_SECOND;
            double decay = Math.exp(-1 / (DECAY_SECONDS[mode] * FRAMES_PER_SECOND));
            // A harder stroke is brighter. Modes above half the sample rate stay silent.
            double brightness = Math.pow(0.75 + 0.25 * force, mode);
            modes[mode] = new Mode(step, decay, step < Math.PI ? LEVELS[mode] * brightness : 0);
        }
    }

    /** Adds this voice to the stereo block that starts at {@code blockFrame}; false once it has died away. */
    boolean addTo(float[] block, long blockFrame) {
        int frames = block.length / 2;
        int frame = (int) Math.min(frames, Math.max(0, startFrame - blockFrame));
        for (; frame < frames && framesDone < LENGTH_FRAMES; frame++, framesDone++) {
            double sample = click * noise / Integer.MAX_VALUE;
            noise = noise * 1_664_525 + 1_013_904_223;
            click *= CLICK_DECAY;
            for (Mode mode : modes) {
                sample += mode.next();
            }
            block[2 * frame] += (float) (sample * leftGain);
            block[2 * frame + 1] += (float) (sample * rightGain);
        }
        return framesDone < LENGTH_FRAMES;
    }

    /** A decaying sine, by a two-pole resonator. */
    private static final class Mode {
        private final double feedback;
        private final double damping;
        private double current;
        private double previous;

        Mode(double radiansPerFrame, double decayPerFrame, double level) {
            feedback = 2 * decayPerFrame * Math.cos(radiansPerFrame);
            damping = decayPerFrame * decayPerFrame;
            current = level * Math.sin(radiansPerFrame);
        }

        double next() {
            double value = current;
            current = feedback * value - damping * previous;
            previous = value;
            return value;
        }
    }
}
