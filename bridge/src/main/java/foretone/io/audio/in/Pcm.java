package foretone.io.audio.in;

import javax.sound.sampled.AudioFormat;

/** Mixes interleaved samples down to mono. Java's own converter would round 24 bits and floats off on the way. */
public final class Pcm {
    private Pcm() {}

    /** For signed integers of up to 32 bits, and floats of 32 or 64. Full scale becomes 1. */
    public static float[] mono(byte[] bytes, int length, AudioFormat format) {
        int channels = format.getChannels();
        int width = format.getFrameSize() / channels;
        boolean isFloat = format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
        float[] mono = new float[length / format.getFrameSize()];
        for (int sample = 0; sample < mono.length * channels; sample++) {
            long bits = 0;
            for (int i = 0; i < width; i++) {
                bits = bits << 8 | (bytes[sample * width + (format.isBigEndian() ? i : width - 1 - i)] & 0xFF);
            }
            double value = !isFloat
                    ? (bits << (64 - 8 * width)) * 0x1p-63
                    : width == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
            mono[sample / channels] += Math.abs(value) < 1e6 ? (float) (value / channels) : 0;
        }
        return mono;
    }
}
