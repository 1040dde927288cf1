package foretone.io.file;

import foretone.io.audio.in.Interleaved;
import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.music.Text;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Reads WAV and AIFF block by block. */
public final class AudioFile {
    private static final int MIN_RATE_HZ = 22_000;
    private static final int MAX_RATE_HZ = 192_000;
    private static final int MAX_CHANNELS = 64;
    private static final int BLOCK_FRAMES = 4096;
    private static final String CURE = "; export it as WAV or AIFF, with 16 or 24 bits or floats";

    /** The arrays are valid only during the call. */
    public interface StereoBlocks {
        /** Returns whether to go on. */
        boolean onBlock(float[] left, float[] right, int frames, int rateHz);
    }

    private interface Reading {
        long from(AudioInputStream in) throws IOException;
    }

    private AudioFile() {}

    /** By its name, so that a pipe is left unread. Compressed kinds count, to be refused in the right words. */
    public static boolean isAudio(Path path) {
        return isAudioName(path.toString());
    }

    /** For a name that may be a device's, and so no path at all. */
    public static boolean isAudioName(String name) {
        return name.matches("(?is).*\\.(wave?|aif[fc]?|mp3|m4a|flac|ogg|opus|caf)");
    }

    /** Tells {@code open} the rate, and hands the blocks, as mono, to what it returns. */
    public static void read(Path path, Function<Double, Consumer<float[]>> open) {
        read(path, share -> {}, open);
    }

    /** The same, telling what share has been read, if the file states its length. */
    public static void read(Path path, DoubleConsumer progress, Function<Double, Consumer<float[]>> open) {
        with(path, in -> {
            AudioFormat format = in.getFormat();
            Consumer<float[]> blocks = open.apply((double) format.getSampleRate());
            byte[] bytes = new byte[BLOCK_FRAMES * format.getFrameSize()];
            double frames = 0;
            for (int count = in.read(bytes); count > 0; count = in.read(bytes)) {
                blocks.accept(Interleaved.mono(bytes, count, format));
                frames += (double) count / format.getFrameSize();
                progress.accept(in.getFrameLength() > 0 ? frames / in.getFrameLength() : Double.NaN);
            }
            return 0;
        });
    }

    /** Returns how many frames were read. */
    public static long readStereo(Path path, int blockFrames, StereoBlocks blocks) {
        return with(path, in -> {
            AudioFormat format = in.getFormat();
            byte[] bytes = new byte[blockFrames * format.getFrameSize()];
            float[] left = new float[blockFrames];
            float[] right = new float[blockFrames];
            long total = 0;
            for (int count = in.read(bytes); count > 0; count = in.read(bytes)) {
                int frames = Interleaved.stereo(bytes, count, format, left, right);
                total += frames;
                if (!blocks.onBlock(left, right, frames, Math.round(format.getSampleRate()))) {
                    break;
                }
            }
            return total;
        });
    }

    private static long with(Path path, Reading reading) {
        if (!Files.isRegularFile(path)) {
            throw Problem.failure("there is no file " + path + "; check its name and folder");
        }
        try (InputStream file = new BufferedInputStream(Files.newInputStream(path));
                AudioInputStream in = pcm(path, Aifc.open(file))) {
            // By the file's size, since a recorder that wrote to a pipe leaves the greatest length in the header.
            double bytesPerSecond =
                    (double) in.getFormat().getFrameSize() * in.getFormat().getSampleRate();
            if (Files.size(path) / bytesPerSecond > Nanos.toSeconds(TimeOrder.MAX_SPAN_NANOS)) {
                throw Problem.failure(path + " lasts over 24 hours; cut it into shorter takes");
            }
            return reading.from(in);
        } catch (UnsupportedAudioFileException | EOFException unknown) {
            throw Problem.failure(path + " is not a sound file that Foretone can read" + CURE);
        } catch (IOException e) {
            throw Problem.failure("cannot read " + path + ": " + FileBytes.reason(e) + "; check its permissions");
        }
    }

    private static AudioInputStream pcm(Path path, AudioInputStream in) throws UnsupportedAudioFileException {
        AudioFormat format = in.getFormat();
        if (!(format.getSampleRate() >= MIN_RATE_HZ && format.getSampleRate() <= MAX_RATE_HZ)) {
            throw Problem.failure(Text.format(
                    "%s has a sample rate of %.0f Hz; export it at 22 to 192 kHz", path, format.getSampleRate()));
        }
        boolean isPlain = List.of(AudioFormat.Encoding.PCM_SIGNED, AudioFormat.Encoding.PCM_FLOAT)
                .contains(format.getEncoding());
        if (format.getChannels() > MAX_CHANNELS
                || format.getSampleSizeInBits() > Double.SIZE
                || !(isPlain || AudioSystem.isConversionSupported(AudioFormat.Encoding.PCM_SIGNED, format))) {
            throw new UnsupportedAudioFileException();
        }
        return isPlain ? in : AudioSystem.getAudioInputStream(AudioFormat.Encoding.PCM_SIGNED, in);
    }
}
