package foretone.cli;

import foretone.cli.tabla.Hearing;
import foretone.engine.Part;
import foretone.io.file.AudioFile;
import foretone.io.file.HeightsFile;
import foretone.io.file.StrokesFile;
import foretone.music.Input;
import foretone.music.LetGo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads {@code --input}. */
final class Takes {
    private Takes() {}

    static List<? extends Input> read(Part part, Path file, Consumer<String> warnings) {
        return switch (part.instrument().inputKind()) {
            case HEIGHTS -> HeightsFile.read(file, warnings);
            case MIDI -> readMidi(file, warnings);
            case STROKES -> AudioFile.isAudio(file) ? Hearing.of(part).take(file) : StrokesFile.read(file);
        };
    }

    private static List<Input> readMidi(Path file, Consumer<String> warnings) {
        List<Input> take = new ArrayList<>(new FileLibrary(warnings).take(file.toString()));
        take.add(new LetGo(take.get(take.size() - 1).timeNanos()));
        return take;
    }
}
