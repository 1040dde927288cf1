package foretone.playout;

import foretone.music.Midi;
import foretone.music.Note;
import java.util.List;

/** Something that is to leave the outputs at a set time. */
public sealed interface Cue {
    /** Whose it is; empty for the room's own, such as the click. */
    String player();

    /** A note. A held one sounds until its player's release; any other is released after its length. */
    record Start(String player, Note note, boolean isHeld) implements Cue {}

    /** A release, or any other channel message but a start. */
    record Change(String player, Midi midi) implements Cue {}

    record Message(String player, String address, List<?> arguments) implements Cue {}

    record Sync(int status, int data1, int data2) implements Cue {
        @Override
        public String player() {
            return "";
        }
    }
}
