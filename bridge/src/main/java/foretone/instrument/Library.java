package foretone.instrument;

import foretone.music.KitSounds;
import foretone.music.Midi;
import foretone.music.Problem;
import foretone.music.Score;
import java.util.List;

/** Reads the files that an instrument's flags name. Each method throws a {@link Problem} that names the file. */
public interface Library {
    /** For flags that name no file. */
    Library NONE = new Library() {};

    /**
     * A MIDI or MusicXML score.
     *
     * @param parts what the user typed for {@code --part}; empty for all of it
     */
    default Score score(String path, String parts) {
        throw missing(path);
    }

    /** A MIDI file's channel messages, in time order. */
    default List<Midi> take(String path) {
        throw missing(path);
    }

    /** The sounds in a kit file. */
    default KitSounds kitSounds(String path) {
        throw missing(path);
    }

    /** A small text file, in whatever encoding it was saved. */
    default String text(String path) {
        throw missing(path);
    }

    private static Problem missing(String path) {
        return Problem.failure("There is no file " + path + " here.");
    }
}
