package foretone.io.file;

import foretone.io.file.score.MidiSheet;
import foretone.io.file.score.Sheet;
import foretone.io.file.score.XmlSheet;
import foretone.music.Problem;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Opens a score: a MIDI file, or MusicXML, plain or compressed. Its content tells which, and never its name. */
public final class ScoreFile {
    static final int MAX_MEGABYTES = 64;
    static final String CURE = "export the score as MusicXML or MIDI";

    private static final int MAX_MIDI_MEGABYTES = 16;

    private ScoreFile() {}

    public static Sheet read(Path path) {
        try {
            return read(path, FileBytes.read(path, MAX_MEGABYTES));
        } catch (OutOfMemoryError e) {
            throw Problem.failure(path + " does not fit in memory; export one movement, or fewer parts");
        }
    }

    private static Sheet read(Path path, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        if (start.startsWith("MThd") || (start.startsWith("RIFF") && start.endsWith("RMID"))) {
            if (bytes.length > MAX_MIDI_MEGABYTES << 20) {
                throw Problem.failure(path + " is larger than " + MAX_MIDI_MEGABYTES + " MB; export one movement");
            }
            return MidiSheet.of(path, new SmfReader(path, bytes).read());
        }
        if (start.startsWith("%PDF")) {
            throw Problem.failure(path + " is a PDF, which holds only a picture of the notes; " + CURE);
        }
        return XmlSheet.of(path, XmlTree.read(path, start.startsWith("PK") ? Mxl.scoreIn(path, bytes) : bytes));
    }
}
