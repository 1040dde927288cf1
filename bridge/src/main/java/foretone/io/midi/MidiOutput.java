package foretone.io.midi;

import foretone.music.Note;
import foretone.playout.Output;

/** A MIDI port as one of a bridge's outputs. */
public final class MidiOutput implements Output {
    private static final int NOTE_OFF = 0x80;
    private static final int NOTE_ON = 0x90;
    private static final int RELEASE_VELOCITY = 64;

    private final MidiOut port;
    private final long trimNanos;

    public MidiOutput(MidiOut port, long trimNanos) {
        this.port = port;
        this.trimNanos = trimNanos;
    }

    @Override
    public long trimNanos() {
        return trimNanos;
    }

    @Override
    public long leadNanos() {
        return port.leadNanos();
    }

    @Override
    public void noteOn(String player, Note note, long atNanos) {
        port.send(NOTE_ON | (note.channel() - 1), note.pitch(), note.velocity(), atNanos);
    }

    @Override
    public void noteOff(String player, Note note, long atNanos) {
        port.send(NOTE_OFF | (note.channel() - 1), note.pitch(), RELEASE_VELOCITY, atNanos);
    }
}
