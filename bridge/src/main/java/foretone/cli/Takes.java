package foretone.cli;

import foretone.instrument.InputKind;
import foretone.io.file.HeightsFile;
import foretone.music.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads {@code --input}. */
final class Takes {
    private Takes() {}

    static List<? extends Input> read(InputKind kind, Path file, Consumer<String> warnings) {
        return switch (kind) {
            case HEIGHTS -> HeightsFile.read(file, warnings);
        };
    }
}
