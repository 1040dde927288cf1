package foretone.cli;

import foretone.instrument.Library;
import foretone.io.file.MidiFile;
import foretone.music.Midi;
import foretone.music.Problem;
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

    public FileLibrary(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    @Override
    public List<Midi> take(String path) {
        return takes.computeIfAbsent(path, unread -> readTake(pathOf(path)));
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

    private static Path pathOf(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException unusable) {
            throw Problem.badUse("'" + typed + "' cannot be the name of a file on this computer.");
        }
    }
}
