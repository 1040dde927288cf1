package foretone.engine;

import foretone.music.Midi;
import foretone.music.Note;

/**
 * How this listener hears one player.
 *
 * @param gain multiplies velocities
 * @param channel 1 to 16 moves everything there; 0 leaves the player's own channels
 * @param trimNanos how much earlier the player sounds
 */
public record Strip(boolean isMuted, double gain, int channel, long trimNanos) {
    static final Strip PLAIN = new Strip(false, 1, 0, 0);

    boolean isSilent() {
        return isMuted || gain == 0;
    }

    Note shape(Note note) {
        if (gain == 1 && channel == 0) {
            return note;
        }
        int velocity = (int) Math.max(1, Math.min(127, Math.round(note.velocity() * gain)));
        return new Note(
                channel == 0 ? note.channel() : channel, note.pitch(), velocity, note.durationNanos(), note.details());
    }

    Midi shape(Midi midi) {
        return channel == 0 ? midi : midi.onChannel(channel);
    }
}
