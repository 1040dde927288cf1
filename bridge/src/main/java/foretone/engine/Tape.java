package foretone.engine;

import foretone.music.Midi;
import foretone.music.Note;
import foretone.playout.Output;
import java.util.function.Consumer;

/** Turns a bridge's events into MIDI tracks: for each player, one of what they played and one of what was heard. */
public final class Tape implements Output {
    public record Entry(String player, boolean isHeard, Midi midi) {
        public String track() {
            return player + (isHeard ? " (heard)" : " (played)");
        }
    }

    private final Consumer<Entry> entries;

    /** The consumer is called on the timing thread. */
    public Tape(Consumer<Entry> entries) {
        this.entries = entries;
    }

    @Override
    public void played(String player, Midi midi) {
        entries.accept(new Entry(player, false, midi));
    }

    @Override
    public void noteOn(String player, Note note, long atNanos) {
        control(player, Midi.noteOn(atNanos, note));
    }

    @Override
    public void noteOff(String player, Midi release) {
        control(player, release);
    }

    @Override
    public void control(String player, Midi control) {
        entries.accept(new Entry(player, true, control));
    }
}
