package foretone.testing;

import foretone.engine.Instruments;
import foretone.engine.Tape;
import foretone.io.file.MidiTracks;
import foretone.music.Height;
import foretone.music.Input;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Generated takes as files. */
public final class Takes {
    private Takes() {}

    public static Path midi(Path folder, double seconds) {
        List<Tape.Entry> entries = Instruments.named("thru").orElseThrow().generatedTake(1, seconds).stream()
                .filter(Midi.class::isInstance)
                .map(input -> new Tape.Entry("keys", false, (Midi) input))
                .toList();
        MidiTracks.write(folder.resolve("take.mid"), entries);
        return folder.resolve("take.mid");
    }

    public static Path heights(Path folder, double seconds) throws IOException {
        List<String> lines = new ArrayList<>(List.of("time_s,height"));
        for (Input input : Instruments.named("mallet").orElseThrow().generatedTake(1, seconds)) {
            lines.add(Text.format("%.4f,%.3f", Nanos.toSeconds(input.timeNanos()), ((Height) input).height()));
        }
        return Files.write(folder.resolve("heights.csv"), lines);
    }
}
