package foretone.io.audio.in;

import foretone.io.Daemon;
import foretone.music.Nanos;
import foretone.music.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;

/** An input of javax.sound.sampled. Two channels are mixed to one. */
public record SoundCard(String name, Function<AudioFeed, Capture> opener) {
    private static final int BLOCK_FRAMES = 128;

    /** Room for a pause of this program. It adds no delay, since blocks are read as soon as they are there. */
    private static final int BUFFER_FRAMES = 8192;

    /** Gives a line that is not yet open. */
    public interface Lines {
        TargetDataLine line(AudioFormat format) throws LineUnavailableException;
    }

    public static List<SoundCard> installed() {
        List<SoundCard> cards = new ArrayList<>();
        for (Mixer.Info info : AudioSystem.getMixerInfo()) {
            if (AudioSystem.getMixer(info).isLineSupported(new DataLine.Info(TargetDataLine.class, null))) {
                cards.add(of(info.getName(), format -> AudioSystem.getTargetDataLine(format, info)));
            }
        }
        return cards;
    }

    public static SoundCard of(String name, Lines lines) {
        return new SoundCard(name, feed -> new Capture(open(name, lines), feed));
    }

    private static TargetDataLine open(String name, Lines lines) {
        for (int bits : new int[] {16, 24, 32}) {
            for (int channels : new int[] {2, 1}) {
                for (int rateHz : new int[] {48_000, 44_100, 96_000, 88_200, 32_000, 22_050}) {
                    AudioFormat format = new AudioFormat(rateHz, bits, channels, true, false);
                    try {
                        TargetDataLine line = lines.line(format);
                        line.open(format, BUFFER_FRAMES * format.getFrameSize());
                        return line;
                    } catch (LineUnavailableException | IllegalArgumentException | SecurityException refused) {
                        // The next format may suit it.
                    }
                }
            }
        }
        throw Problem.failure("cannot open the audio input '" + name + "'; close the program that is using it, allow"
                + " the use of the microphone, or choose another from 'foretone devices'");
    }

    /** One spell of reading, on a thread of its own. */
    public static final class Capture {
        private static final long STALLED_NANOS = 3 * Nanos.SECOND;

        private final TargetDataLine line;
        private volatile long readNanos = System.nanoTime();
        private volatile boolean hasEnded;

        private Capture(TargetDataLine line, AudioFeed feed) {
            this.line = line;
            Daemon.start(() -> read(feed), "foretone-audio-in");
        }

        /** An unplugged card ends its reads on some systems, and blocks them for good on others. */
        public boolean isAlive() {
            return !hasEnded && System.nanoTime() - readNanos < STALLED_NANOS;
        }

        public void close() {
            hasEnded = true;
            line.close();
        }

        private void read(AudioFeed feed) {
            try {
                AudioFormat format = line.getFormat();
                byte[] bytes = new byte[BLOCK_FRAMES * format.getFrameSize()];
                feed.onBreak();
                line.start();
                while (line.read(bytes, 0, bytes.length) == bytes.length && !hasEnded) {
                    readNanos = System.nanoTime();
                    feed.offer(Interleaved.mono(bytes, bytes.length, format), format.getSampleRate(), readNanos);
                }
            } finally {
                hasEnded = true;
            }
        }
    }
}
