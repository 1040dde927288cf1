package foretone.io.audio;

import foretone.music.Note;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** Sounds notes on the default audio device, each the same 45 ms or so after its time, so that rhythm is exact. */
public final class Speaker implements AutoCloseable {
    private static final int BUFFER_BYTES = 15 * Mixer.BLOCK_BYTES;
    private static final int MARGIN_FRAMES = 2 * Mixer.BLOCK_FRAMES;
    private static final int MAX_WAITING = 1024;

    private record Stroke(Note note, double pan, long atNanos) {}

    private final SourceDataLine line;
    private final Queue<Stroke> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waitingCount = new AtomicInteger();
    private volatile boolean isOpen = true;

    private Speaker(SourceDataLine line) {
        this.line = line;
    }

    /** Empty when there is no audio device, or another program holds it. */
    public static Optional<Speaker> open() {
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(Mixer.FORMAT);
            line.open(Mixer.FORMAT, BUFFER_BYTES);
            return Optional.of(on(line));
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException | LinkageError noDevice) {
            return Optional.empty();
        }
    }

    static Speaker on(SourceDataLine line) {
        Speaker speaker = new Speaker(line);
        line.start();
        Thread thread = new Thread(speaker::run, "foretone-speaker");
        thread.setDaemon(true);
        thread.start();
        return speaker;
    }

    /**
     * Never blocks; any thread may call it. Notes are dropped while a stalled device leaves 1,024 waiting.
     *
     * @param pan from -1 (left) to 1 (right)
     * @param atNanos on the clock of System.nanoTime
     */
    public void play(Note note, double pan, long atNanos) {
        if (isOpen && waitingCount.get() < MAX_WAITING) {
            waitingCount.incrementAndGet();
            waiting.add(new Stroke(note, pan, atNanos));
        }
    }

    @Override
    public synchronized void close() {
        if (isOpen) {
            isOpen = false;
            line.stop();
            line.flush();
            line.close();
        }
    }

    private void run() {
        Mixer mixer = new Mixer();
        SampleClock clock = new SampleClock();
        // A short write means that the line was closed or the device has gone.
        while (isOpen && line.write(mixer.render(), 0, Mixer.BLOCK_BYTES) == Mixer.BLOCK_BYTES) {
            clock.onWritten(mixer.nextFrame(), System.nanoTime());
            for (Stroke stroke = waiting.poll(); stroke != null; stroke = waiting.poll()) {
                waitingCount.decrementAndGet();
                mixer.add(new DrumVoice(stroke.note(), stroke.pan(), clock.frameAt(stroke.atNanos()) + MARGIN_FRAMES));
            }
        }
    }
}
