package foretone.cli;

import foretone.cli.tabla.Hearing;
import foretone.instrument.Library;
import foretone.io.file.MidiFile;
import foretone.io.file.ScoreFile;
import foretone.io.file.TextFile;
import foretone.io.file.score.Sheet;
import foretone.music.KitSounds;
import foretone.music.Midi;
import foretone.music.Problem;
import foretone.music.Score;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads an instrument's files from disk, each once. */
public final class FileLibrary implements Library {
    private final Consumer<String> warnings;
    private final Map<String, List<Midi>> takes = new HashMap<>();
    private final Map<String, Sheet> sheets = new HashMap<>();

    public FileLibrary(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    @Override
    public Score score(String path, String parts) {
        return sheet(path).score(parts);
    }

    Sheet sheet(String path) {
        return sheets.computeIfAbsent(path, unread -> {
            Sheet sheet = ScoreFile.read(pathOf(path));
            sheet.warnings().forEach(warnings);
            return sheet;
        });
    }

    @Override
    public List<Midi> take(String path) {
        return takes.computeIfAbsent(path, unread -> readTake(pathOf(path)));
    }

    @Override
    public KitSounds kitSounds(String path) {
        return Hearing.soundsOf(pathOf(path));
    }

    @Override
    public String text(String path) {
        return TextFile.read(pathOf(path));
    }

    private List<Midi> readTake(Path file) {
        MidiFile midi = MidiFile.read(file);
        midi.warnings().forEach(warnings);
        if (midi.events().isEmpty()) {
            throw Problem.failure(
                    file + " has no notes or controllers in it. Check that the right tracks were exported.");
        }
        return midi.events().stream()
                .map(event -> new Midi(event.timeNanos(), event.status(), event.data1(), event.data2()))
                .toList();
    }

    public static Path pathOf(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException unusable) {
            throw Problem.badUse("'" + typed + "' cannot be the name of a file on this computer.");
        }
    }
}
