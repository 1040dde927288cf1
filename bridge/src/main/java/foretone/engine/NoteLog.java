package foretone.engine;

import foretone.music.Midi;
import foretone.music.Note;
import foretone.music.TimedNote;
import foretone.playout.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** An output that keeps what one player was heard to play, with each note's real length. */
public final class NoteLog implements Output {
    private final String player;
    private final LongUnaryOperator toLogNanos;
    private final List<TimedNote> notes = new ArrayList<>();

    public NoteLog(String player, LongUnaryOperator toLogNanos) {
        this.player = player;
        this.toLogNanos = toLogNanos;
    }

    public List<TimedNote> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void noteOn(String from, Note note, long atNanos) {
        if (from.equals(player)) {
            notes.add(new TimedNote(toLogNanos.applyAsLong(atNanos), note));
        }
    }

    @Override
    public void noteOff(String from, Midi release) {
        for (int i = notes.size() - 1; i >= 0 && from.equals(player); i--) {
            TimedNote started = notes.get(i);
            if (started.note().channel() == release.channel() && started.note().pitch() == release.data1()) {
                long heldNanos = toLogNanos.applyAsLong(release.timeNanos()) - started.timeNanos();
                notes.set(i, new TimedNote(started.timeNanos(), started.note().lasting(heldNanos)));
                return;
            }
        }
    }
}
