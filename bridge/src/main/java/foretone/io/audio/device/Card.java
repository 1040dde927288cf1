package foretone.io.audio.device;

import foretone.io.audio.in.Interleaved;
import foretone.io.udp.RealTime;
import foretone.media.audio.AudioMix;
import foretone.music.Nanos;
import foretone.music.Problem;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;

/** One direction of a sound card, through javax.sound.sampled. */
public record Card(String name, Lines lines) {
    public static final String DEFAULT_NAME = "default";

    private static final int BLOCK_FRAMES = 128;

    /** Room for a pause of this program. It adds no delay, since blocks are read as soon as they are there. */
    private static final long INPUT_BUFFER_NANOS = 170 * Nanos.MILLISECOND;

    /** Gives a line that is not yet open. */
    public interface Lines {
        DataLine line(AudioFormat format) throws LineUnavailableException;
    }

    /** The system's default comes first, if there is any card. */
    public static List<Card> installed(boolean isOutput) {
        Class<?> kind = isOutput ? SourceDataLine.class : TargetDataLine.class;
        List<Card> cards = new ArrayList<>();
        try {
            for (Mixer.Info info : AudioSystem.getMixerInfo()) {
                Mixer mixer = AudioSystem.getMixer(info);
                if (mixer.isLineSupported(new DataLine.Info(kind, null))) {
                    cards.add(new Card(
                            info.getName(), format -> (DataLine) mixer.getLine(new DataLine.Info(kind, format))));
                }
            }
        } catch (LinkageError noSoundLibrary) {
            return List.of();
        }
        if (!cards.isEmpty()) {
            cards.add(0, new Card(DEFAULT_NAME, format ->
                    (DataLine) AudioSystem.getLine(new DataLine.Info(kind, format))));
        }
        return cards;
    }

    public Pump capture(Capture capture) {
        TargetDataLine line = (TargetDataLine) open("input", INPUT_BUFFER_NANOS);
        capture.onOpen(Math.round(line.getFormat().getSampleRate()), false);
        return Pump.start("foretone-audio-in", pump -> read(line, capture, pump), line::close);
    }

    public Pump play(Playback playback, long bufferNanos) {
        SourceDataLine line = (SourceDataLine) open("output", bufferNanos);
        playback.onOpen(Math.round(line.getFormat().getSampleRate()), AudioMix.Stems.NONE);
        return Pump.start("foretone-audio-out", pump -> write(line, playback, pump), () -> {
            line.stop();
            line.flush();
            line.close();
        });
    }

    private static void read(TargetDataLine line, Capture capture, Pump pump) {
        RealTime.request();
        AudioFormat format = line.getFormat();
        byte[] bytes = new byte[BLOCK_FRAMES * format.getFrameSize()];
        float[] left = new float[BLOCK_FRAMES];
        float[] right = new float[BLOCK_FRAMES];
        long blockNanos = Nanos.ofSeconds(BLOCK_FRAMES / (double) format.getSampleRate());
        line.start();
        while (line.read(bytes, 0, bytes.length) == bytes.length && pump.goesOn()) {
            long captureNanos = System.nanoTime() - blockNanos;
            Interleaved.stereo(bytes, bytes.length, format, left, right);
            capture.onBlock(left, right, BLOCK_FRAMES, captureNanos);
        }
    }

    private static void write(SourceDataLine line, Playback playback, Pump pump) {
        RealTime.request();
        AudioFormat format = line.getFormat();
        byte[] bytes = new byte[BLOCK_FRAMES * format.getFrameSize()];
        float[] left = new float[BLOCK_FRAMES];
        float[] right = new float[BLOCK_FRAMES];
        int bufferFrames = line.getBufferSize() / format.getFrameSize();
        long playbackNanos = Nanos.ofSeconds(bufferFrames / (double) format.getSampleRate());
        line.start();
        // Silence fills the buffer first, so that blocks are asked for at the card's pace from the start.
        for (int silentBlocks = bufferFrames / BLOCK_FRAMES;
                line.write(bytes, 0, bytes.length) == bytes.length && pump.goesOn(); ) {
            if (silentBlocks > 0) {
                silentBlocks--;
            } else {
                playback.render(left, right, BLOCK_FRAMES, System.nanoTime(), playbackNanos);
                Interleaved.toBytes(left, right, format, bytes);
            }
        }
    }

    private DataLine open(String direction, long bufferNanos) {
        for (int rateHz : new int[] {48_000, 44_100, 96_000, 88_200, 192_000, 32_000, 22_050, 16_000}) {
            for (int channels : new int[] {2, 1}) {
                for (int bits : new int[] {16, 24, 32}) {
                    AudioFormat format = new AudioFormat(rateHz, bits, channels, true, false);
                    long blocks = Math.max(2, bufferNanos * rateHz / Nanos.SECOND / BLOCK_FRAMES);
                    int bufferBytes = (int) blocks * BLOCK_FRAMES * format.getFrameSize();
                    try {
                        DataLine line = lines.line(format);
                        if (line instanceof SourceDataLine output) {
                            output.open(format, bufferBytes);
                        } else {
                            ((TargetDataLine) line).open(format, bufferBytes);
                        }
                        return line;
                    } catch (LineUnavailableException | IllegalArgumentException | SecurityException refused) {
                        // The next format may suit it.
                    }
                }
            }
        }
        throw Problem.failure("cannot open the audio " + direction + " '" + name + "'; close the program that is using"
                + " it, set it to 48 kHz, or choose another from 'foretone devices'");
    }
}
