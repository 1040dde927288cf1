package foretone.cli;

import foretone.instrument.InputKind;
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

    static List<? extends Input> read(InputKind kind, Path file, Consumer<String> warnings) {
        return switch (kind) {
            case HEIGHTS -> HeightsFile.read(file, warnings);
            case MIDI -> readMidi(file, warnings);
            case STROKES -> StrokesFile.read(file);
        };
    }

    private static List<Input> readMidi(Path file, Consumer<String> warnings) {
        List<Input> take = new ArrayList<>(new FileLibrary(warnings).take(file.toString()));
        take.add(new LetGo(take.get(take.size() - 1).timeNanos()));
        return take;
    }
}
