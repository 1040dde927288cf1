package foretone.io.file.score;

import foretone.music.Score.Written;
import foretone.music.Text;
import java.util.List;

/**
 * The least that can be picked: a MusicXML staff, or one channel of a MIDI track. It has at least one note.
 *
 * @param part the name of its part or track
 * @param detail what tells it from the others of its part, such as "staff 2"; may be empty
 */
public record Staff(String part, String detail, boolean isPercussion, List<Written> notes) {
    static final int MAX_NAME_LENGTH = 60;

    public Staff {
        part = Text.printable(part, MAX_NAME_LENGTH).replaceAll("\\s+", " ");
        notes = Sheet.merged(notes);
    }

    public String name() {
        return (part + " " + detail).strip();
    }
}
