package foretone.cli;

import foretone.instrument.InputKind;
import foretone.io.file.HeightsFile;
import foretone.io.file.MidiFile;
import foretone.music.Input;
import foretone.music.LetGo;
import foretone.music.Midi;
import foretone.music.Problem;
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
        };
    }

    private static List<Input> readMidi(Path file, Consumer<String> warnings) {
        MidiFile midi = MidiFile.read(file);
        midi.warnings().forEach(warnings);
        List<Input> take = new ArrayList<>();
        midi.events()
                .forEach(event -> take.add(new Midi(event.timeNanos(), event.status(), event.data1(), event.data2())));
        if (take.isEmpty()) {
            throw Problem.failure(
                    file + " has no notes or controllers in it. Check that the right tracks were exported.");
        }
        take.add(new LetGo(take.get(take.size() - 1).timeNanos()));
        return take;
    }
}
