package foretone.io.audio;

/** One sounding note, at a place between the speakers. */
abstract class Voice {
    static final int FRAMES_PER_SECOND = 48_000;
    static final int MAX_FRAMES = FRAMES_PER_SECOND * 3 / 2;

    /** A voice that is cut off fades over this many frames, or it would click. */
    private static final int FADE_FRAMES = 2400;

    private final double leftGain;
    private final double rightGain;
    private final long startFrame;
    private final int lengthFrames;
    private int framesDone;

    /** Where and when a note is to sound; the pan runs from -1 (left) to 1 (right). */
    record Place(double pan, long startFrame) {}

    Voice(int velocity, Place place, long lengthFrames) {
        startFrame = place.startFrame();
        this.lengthFrames = (int) Math.min(MAX_FRAMES, lengthFrames);
        double level = 0.03 + 0.67 * Math.pow(velocity / 127.0, 1.5);
        double angle = (Math.max(-1, Math.min(1, place.pan())) + 1) * Math.PI / 4;
        leftGain = level * Math.cos(angle);
        rightGain = level * Math.sin(angle);
    }

    /** Called before each block that the voice sounds in. */
    void startBlock(double ageSeconds) {}

    abstract double next();

    /** Adds this voice to the stereo block that starts at {@code blockFrame}; false once it has died away. */
    final boolean addTo(float[] block, long blockFrame) {
        int frames = block.length / 2;
        int frame = (int) Math.min(frames, Math.max(0, startFrame - blockFrame));
        if (frame < frames) {
            startBlock((double) framesDone / FRAMES_PER_SECOND);
        }
        for (; frame < frames && framesDone < lengthFrames; frame++, framesDone++) {
            double sample = next() * Math.min(1, (double) (lengthFrames - framesDone) / FADE_FRAMES);
            block[2 * frame] += (float) (sample * leftGain);
            block[2 * frame + 1] += (float) (sample * rightGain);
        }
        return framesDone < lengthFrames;
    }
}
