package foretone.io.file;

import foretone.io.file.score.MidiSheet;
import foretone.io.file.score.Sheet;
import java.nio.file.Path;

/** Opens a score. */
public final class ScoreFile {
    private ScoreFile() {}

    public static Sheet read(Path path) {
        return MidiSheet.of(path, MidiFile.read(path));
    }
}
