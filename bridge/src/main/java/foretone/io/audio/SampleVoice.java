package foretone.io.audio;

import foretone.music.KitSounds;

/** Plays one take from a player's kit. */
final class SampleVoice extends Voice {
    private static final double STEP = (double) KitSounds.FRAMES_PER_SECOND / FRAMES_PER_SECOND;

    private final short[] frames;
    private final double scale;
    private double position;

    /** Takes are brought to one peak, since the velocity already says how hard the stroke was. */
    SampleVoice(short[] frames, int velocity, Place place) {
        super(velocity, place, (long) (frames.length / STEP));
        this.frames = frames;
        int peak = 1;
        for (short frame : frames) {
            peak = Math.max(peak, Math.abs(frame));
        }
        scale = 1.0 / peak;
    }

    /** Catmull-Rom interpolation between the two middle frames. */
    @Override
    double next() {
        int at = (int) position;
        double t = position - at;
        position += STEP;
        double a = frame(at - 1);
        double b = frame(at);
        double c = frame(at + 1);
        double d = frame(at + 2);
        return scale * (b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2);
    }

    private double frame(int index) {
        return index >= 0 && index < frames.length ? frames[index] : 0;
    }
}
