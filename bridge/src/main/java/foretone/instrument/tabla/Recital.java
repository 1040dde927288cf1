package foretone.instrument.tabla;

import foretone.instrument.thru.JitterBuffer;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Stage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Faithful playing: each stroke waits in thru's buffer, and sounds with its timing restored. */
final class Recital {
    private static final int MAX_WAITING = 1024;

    private final Stage stage;
    private final BiConsumer<Message.Struck, Long> onSound;
    private final JitterBuffer buffer = new JitterBuffer();
    private final PriorityQueue<Message.Struck> waiting =
            new PriorityQueue<>(Comparator.comparingLong(Message.Struck::onsetNanos));

    /** The release of each key that sounds, by slot, timed as it was played. */
    private final Map<Integer, Midi> releases = new TreeMap<>();

    private long nextStrokeNanos = Nanos.NEVER;

    Recital(Stage stage, BiConsumer<Message.Struck, Long> onSound) {
        this.stage = stage;
        this.onSound = onSound;
    }

    /** Takes every stroke, so that the buffer is sized before it is needed. */
    void onArrival(long onsetNanos, long nowNanos) {
        buffer.onArrival(onsetNanos, nowNanos);
    }

    void add(Message.Struck struck) {
        if (waiting.size() < MAX_WAITING) {
            waiting.add(struck);
        }
    }

    /** A stroke that still waits takes on its later pitch and slide. */
    void amend(Message.Struck update, long withinNanos) {
        if (waiting.removeIf(struck -> Math.abs(struck.onsetNanos() - update.onsetNanos()) < withinNanos)) {
            waiting.add(update);
        }
    }

    long poll(long nowNanos) {
        long delayNanos = buffer.delayNanos(stage.leadNanos());
        long waitNanos = delayNanos - stage.leadNanos();
        while (!waiting.isEmpty() && waiting.peek().onsetNanos() + waitNanos <= nowNanos) {
            Message.Struck struck = waiting.remove();
            Note note = struck.sound().toNote();
            Midi start = Midi.noteOn(struck.onsetNanos(), note);
            onSound.accept(struck, struck.onsetNanos() + delayNanos);
            stage.perform(start, struck.onsetNanos() + delayNanos, note.details());
            releases.put(
                    start.slot(),
                    Midi.noteOff(struck.onsetNanos() + note.durationNanos(), note.channel(), note.pitch()));
            buffer.onSounded(nowNanos);
        }
        nextStrokeNanos = waiting.isEmpty() ? Nanos.NEVER : waiting.peek().onsetNanos() + waitNanos;
        long nextNanos = nextStrokeNanos;
        for (Midi release : List.copyOf(releases.values())) {
            if (release.timeNanos() + waitNanos <= nowNanos) {
                stage.perform(release, release.timeNanos() + delayNanos);
                releases.remove(release.slot());
            } else {
                nextNanos = Math.min(nextNanos, release.timeNanos() + waitNanos);
            }
        }
        return nextNanos;
    }

    /** As of the latest poll. */
    long nextStrokeNanos() {
        return nextStrokeNanos;
    }
}
