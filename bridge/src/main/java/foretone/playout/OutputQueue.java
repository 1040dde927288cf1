package foretone.playout;

import foretone.music.Nanos;
import foretone.music.Note;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hands one output its notes at the right moments, and sees to it that each is released. */
final class OutputQueue {
    static final int MAX_WAITING = 8192;

    private static final int KEYS = 16 * 128;

    private record Sound(String player, Note note) {
        int key() {
            return (note.channel() - 1) * 128 + note.pitch();
        }
    }

    private record Cue(long atNanos, long order, Sound sound, boolean isRelease) {}

    private final Output output;
    private final PriorityQueue<Cue> cues =
            new PriorityQueue<>(Comparator.comparingLong(Cue::atNanos).thenComparingLong(Cue::order));

    /** By channel and pitch, the release that each sounding note is waiting for. */
    private final @Nullable Cue[] releases = new Cue[KEYS];

    private long nextOrder;

    OutputQueue(Output output) {
        this.output = output;
    }

    Output output() {
        return output;
    }

    /** Returns false when too much is waiting already. */
    boolean add(String player, Note note, long atNanos) {
        return cues.size() < MAX_WAITING
                && cues.add(new Cue(atNanos - output.trimNanos(), nextOrder++, new Sound(player, note), false));
    }

    long poll(long nowNanos) {
        long leadNanos = output.leadNanos();
        while (!cues.isEmpty() && cues.peek().atNanos - leadNanos <= nowNanos) {
            Cue cue = cues.remove();
            long atNanos = Math.max(cue.atNanos, nowNanos);
            Cue awaited = releases[cue.sound.key()];
            if (!cue.isRelease) {
                start(cue.sound, atNanos);
            } else if (awaited != null && awaited.order == cue.order) {
                release(cue.sound.key(), atNanos);
            }
        }
        return cues.isEmpty() ? Nanos.NEVER : cues.peek().atNanos - leadNanos;
    }

    /** Forgets the waiting notes of the matching players, and releases their sounding ones. */
    void silence(Predicate<String> players, long nowNanos) {
        cues.removeIf(cue -> players.test(cue.sound.player));
        for (int key = 0; key < KEYS; key++) {
            Cue awaited = releases[key];
            if (awaited != null && players.test(awaited.sound.player)) {
                // A port may still hold the note's start, up to its lead ahead.
                release(key, nowNanos + output.leadNanos());
            }
        }
    }

    private void start(Sound sound, long atNanos) {
        release(sound.key(), atNanos);
        Cue release = new Cue(atNanos + sound.note.durationNanos(), nextOrder++, sound, true);
        releases[sound.key()] = release;
        cues.add(release);
        output.noteOn(sound.player, sound.note, atNanos);
    }

    private void release(int key, long atNanos) {
        Cue awaited = releases[key];
        if (awaited != null) {
            releases[key] = null;
            output.noteOff(awaited.sound.player, awaited.sound.note, atNanos);
        }
    }
}
