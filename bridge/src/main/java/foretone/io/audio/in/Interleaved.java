package foretone.io.audio.in;

import javax.sound.sampled.AudioFormat;

/** Converts a device's or a file's interleaved samples. Java's own converter would round 24 bits and floats off. */
public final class Interleaved {
    private Interleaved() {}

    /** For signed integers of up to 32 bits, and floats of 32 or 64. Full scale becomes 1. */
    public static float[] mono(byte[] bytes, int length, AudioFormat format) {
        int channels = format.getChannels();
        float[] mono = new float[length / format.getFrameSize()];
        for (int sample = 0; sample < mono.length * channels; sample++) {
            mono[sample / channels] += (float) (valueOf(bytes, sample, format) / channels);
        }
        return mono;
    }

    /** The first two channels, or the only one on both sides. Returns the number of frames. */
    public static int stereo(byte[] bytes, int length, AudioFormat format, float[] left, float[] right) {
        int channels = format.getChannels();
        int frames = length / format.getFrameSize();
        for (int frame = 0; frame < frames; frame++) {
            left[frame] = (float) valueOf(bytes, frame * channels, format);
            right[frame] = channels == 1 ? left[frame] : (float) valueOf(bytes, frame * channels + 1, format);
        }
        return frames;
    }

    /** Fills the bytes with little-endian signed integers, in one channel or two. */
    public static void toBytes(float[] left, float[] right, AudioFormat format, byte[] bytes) {
        int channels = format.getChannels();
        int width = format.getFrameSize() / channels;
        for (int sample = 0; sample < bytes.length / width; sample++) {
            int frame = sample / channels;
            float value =
                    channels == 1 ? (left[frame] + right[frame]) / 2 : sample % 2 == 0 ? left[frame] : right[frame];
            // The cast saturates, so full scale does not wrap round.
            int bits = (int) (value * 0x1p31);
            for (int i = 0; i < width; i++) {
                bytes[sample * width + i] = (byte) (bits >> (8 * (Integer.BYTES - width + i)));
            }
        }
    }

    private static double valueOf(byte[] bytes, int sample, AudioFormat format) {
        int width = format.getFrameSize() / format.getChannels();
        long bits = 0;
        for (int i = 0; i < width; i++) {
            bits = bits << 8 | (bytes[sample * width + (format.isBigEndian() ? i : width - 1 - i)] & 0xFF);
        }
        double value = !format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT)
                ? (bits << (64 - 8 * width)) * 0x1p-63
                : width == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        return Math.abs(value) < 1e6 ? value : 0;
    }
}
