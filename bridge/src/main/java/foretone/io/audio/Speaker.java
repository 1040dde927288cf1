package foretone.io.audio;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.playout.Output;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The bridge's own sound, on the default audio device. Each note is placed to the frame, and is heard at its time. */
public final class Speaker implements AutoCloseable {
    private static final int MARGIN_FRAMES = 2 * Mixer.BLOCK_FRAMES;
    private static final int MAX_WAITING = 1024;
    private static final int MAX_PLAYERS = 64;
    private static final double BEND_CENTRE = 8192;
    private static final double BEND_SEMITONES = 2;
    private static final long REOPEN_NANOS = Nanos.SECOND;

    private final Supplier<Optional<SourceDataLine>> device;
    private final Consumer<String> notices;
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger waitingCount = new AtomicInteger();
    private volatile SourceDataLine line;
    private volatile long bufferNanos;
    private volatile boolean isOpen = true;

    // These belong to the speaker's thread.
    private final Mixer mixer = new Mixer();
    private final SampleClock clock = new SampleClock();
    private final Map<String, Seat> seats = new HashMap<>();

    private static final class Seat {
        final Sounds sounds = new Sounds();
        double bendSemitones;
    }

    private Speaker(SourceDataLine line, Supplier<Optional<SourceDataLine>> device, Consumer<String> notices) {
        this.line = line;
        this.device = device;
        this.notices = notices;
    }

    /** Empty when there is no audio device, or another program holds it. */
    public static Optional<Speaker> open(long bufferNanos, Consumer<String> notices) {
        return on(() -> openLine(bufferNanos), notices);
    }

    static Optional<Speaker> on(Supplier<Optional<SourceDataLine>> device, Consumer<String> notices) {
        return device.get().map(line -> {
            Speaker speaker = new Speaker(line, device, notices);
            speaker.begin(line);
            Thread thread = new Thread(speaker::run, "foretone-speaker");
            thread.setDaemon(true);
            thread.start();
            return speaker;
        });
    }

    /**
     * An output that sounds here. Several bridges can each have one.
     *
     * @param pan from -1 (left) to 1 (right)
     * @param usesKits whether a player's own recorded strokes are preferred to the model
     */
    public Output output(double pan, boolean usesKits) {
        return new Output() {
            @Override
            public long leadNanos() {
                return bufferNanos + nanosIn(MARGIN_FRAMES);
            }

            @Override
            public void noteOn(String player, Note note, long atNanos) {
                submit(player, seat -> {
                    Voice.Place place = new Voice.Place(pan, clock.frameAt(atNanos - bufferNanos));
                    mixer.add(seat.sounds.voice(note, place, ageSeconds -> seat.bendSemitones));
                });
            }

            @Override
            public void control(String player, Midi midi) {
                if (midi.kind() == Midi.BEND) {
                    double share = (midi.data2() * 128 + midi.data1()) / BEND_CENTRE - 1;
                    submit(player, seat -> seat.bendSemitones = BEND_SEMITONES * share);
                }
            }

            @Override
            public void attachment(String player, byte[] attachment) {
                if (usesKits) {
                    submit(player, seat -> seat.sounds.attach(attachment));
                }
            }
        };
    }

    @Override
    public void close() {
        isOpen = false;
        end(line);
    }

    private static Optional<SourceDataLine> openLine(long bufferNanos) {
        try {
            SourceDataLine line = AudioSystem.getSourceDataLine(Mixer.FORMAT);
            long blocks = Math.max(2, Mixer.framesIn(bufferNanos) / Mixer.BLOCK_FRAMES);
            line.open(Mixer.FORMAT, (int) blocks * Mixer.BLOCK_BYTES);
            return Optional.of(line);
        } catch (LineUnavailableException | IllegalArgumentException | SecurityException | LinkageError noDevice) {
            return Optional.empty();
        }
    }

    /** Never blocks. Notes are dropped while a stalled device leaves too many waiting. */
    private void submit(String player, Consumer<Seat> action) {
        if (isOpen && waitingCount.get() < MAX_WAITING) {
            waitingCount.incrementAndGet();
            waiting.add(() -> {
                if (seats.size() == MAX_PLAYERS && !seats.containsKey(player)) {
                    seats.clear();
                }
                action.accept(seats.computeIfAbsent(player, name -> new Seat()));
            });
        }
    }

    private void begin(SourceDataLine opened) {
        line = opened;
        bufferNanos = nanosIn(opened.getBufferSize() / Mixer.FORMAT.getFrameSize());
        opened.start();
    }

    private static void end(SourceDataLine opened) {
        opened.stop();
        opened.flush();
        opened.close();
    }

    private void run() {
        while (isOpen) {
            // A short write means that the line was closed or the device has gone.
            if (line.write(mixer.render(), 0, Mixer.BLOCK_BYTES) == Mixer.BLOCK_BYTES) {
                clock.onWritten(mixer.nextFrame(), System.nanoTime());
                workOff();
            } else if (isOpen) {
                reopen();
            }
        }
        end(line);
    }

    private void workOff() {
        for (Runnable action = waiting.poll(); action != null; action = waiting.poll()) {
            waitingCount.decrementAndGet();
            action.run();
        }
    }

    private void reopen() {
        notices.accept("The audio device has gone; it will be reopened when it is back.");
        end(line);
        for (Optional<SourceDataLine> found = device.get(); isOpen; found = device.get()) {
            // Kits still count, but notes from the gap would come as one burst.
            workOff();
            mixer.clear();
            if (found.isPresent()) {
                begin(found.get());
                notices.accept("The audio device is back.");
                return;
            }
            LockSupport.parkNanos(REOPEN_NANOS);
        }
    }

    private static long nanosIn(int frames) {
        return frames * Nanos.SECOND / Voice.FRAMES_PER_SECOND;
    }
}
