package foretone.playout;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/** Hands one output its cues at the right moments, and sees to it that whatever is held is let go. */
final class OutputQueue {
    static final int MAX_WAITING = 8192;

    /** With {@code ends} set, it is the timed release of the start with that order. */
    private record Timed(long atNanos, long order, Cue cue, long ends) {}

    private record Held(String player, Midi midi, long order) {}

    private static final long NONE = -1;

    private final Output output;
    private final PriorityQueue<Timed> waiting =
            new PriorityQueue<>(Comparator.comparingLong(Timed::atNanos).thenComparingLong(Timed::order));

    /** By slot, each key, pedal and wheel that is away from rest, and who put it there. */
    private final Map<Integer, Held> held = new LinkedHashMap<>();

    private long nextOrder;

    OutputQueue(Output output) {
        this.output = output;
    }

    Output output() {
        return output;
    }

    /** Returns false when too much is waiting already. */
    boolean add(Cue cue, long atNanos, long nowNanos) {
        if (waiting.size() < MAX_WAITING) {
            return waiting.add(new Timed(atNanos - output.trimNanos(), nextOrder++, cue, NONE));
        }
        if (cue instanceof Cue.Change) {
            // It may have been a release.
            silence(cue.player()::equals, nowNanos);
        }
        return false;
    }

    long poll(long nowNanos) {
        long leadNanos = output.leadNanos();
        while (!waiting.isEmpty() && waiting.peek().atNanos - leadNanos <= nowNanos) {
            Timed next = waiting.remove();
            long atNanos = Math.max(next.atNanos, nowNanos);
            if (next.cue instanceof Cue.Start start) {
                start(start, next.order, atNanos);
            } else if (next.cue instanceof Cue.Change change) {
                change(change.player(), change.midi().at(atNanos), next.ends);
            } else if (next.cue instanceof Cue.Message message) {
                output.message(message.address(), message.arguments());
            } else if (next.cue instanceof Cue.Sync sync) {
                output.system(sync.status(), sync.data1(), sync.data2(), atNanos);
            }
        }
        return waiting.isEmpty() ? Nanos.NEVER : waiting.peek().atNanos - leadNanos;
    }

    /** Forgets the waiting cues of the matching players, and lets go of what they hold. */
    void silence(Predicate<String> players, long nowNanos) {
        waiting.removeIf(timed -> players.test(timed.cue.player()));
        for (Held one : List.copyOf(held.values())) {
            if (players.test(one.player)) {
                // A port may still hold the note's start, up to its lead ahead.
                letGo(one.midi.slot(), nowNanos + output.leadNanos());
            }
        }
    }

    private void start(Cue.Start start, long order, long atNanos) {
        Note note = start.note();
        Midi on = Midi.noteOn(atNanos, note);
        letGo(on.slot(), atNanos);
        held.put(on.slot(), new Held(start.player(), on, order));
        if (!start.isHeld()) {
            Cue release = new Cue.Change(start.player(), Midi.noteOff(0, note.channel(), note.pitch()));
            waiting.add(new Timed(atNanos + note.durationNanos(), nextOrder++, release, order));
        }
        output.noteOn(start.player(), note, atNanos);
    }

    private void change(String player, Midi midi, long ends) {
        if (midi.isNote()) {
            Held key = held.get(midi.slot());
            if (key != null && key.player.equals(player) && (ends == NONE || ends == key.order)) {
                held.remove(midi.slot());
                output.noteOff(player, midi);
            }
            return;
        }
        if (midi.letGo(0) == null) {
            held.remove(midi.slot());
        } else {
            held.put(midi.slot(), new Held(player, midi, NONE));
        }
        output.control(player, midi);
    }

    private void letGo(int slot, long atNanos) {
        Held one = held.get(slot);
        Midi release = one == null ? null : one.midi.letGo(atNanos);
        if (one != null && release != null) {
            change(one.player, release, NONE);
        }
    }
}
