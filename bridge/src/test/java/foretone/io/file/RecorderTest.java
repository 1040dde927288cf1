package foretone.io.file;

import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Midi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @Test
    void eachTakeHoldsOnlyItsOwnNotesBesideTheNamedFile() {
        Recorder recorder = new Recorder(folder.resolve("night.mid"), folder.resolve("unused"), 0, notices::add);
        recorder.output().played("Ana", new Midi(SECOND, 0x90, 60, 90));
        recorder.set(false, 2 * SECOND);
        recorder.output().played("Ana", new Midi(3 * SECOND, 0x90, 61, 90));
        recorder.set(true, 4 * SECOND);
        // Confirmed after the start, though played before it.
        recorder.output().played("Ana", new Midi(4 * SECOND - 1000_000, 0x90, 62, 90));
        assertThat(folder).isEmptyDirectory();
        recorder.save(6 * SECOND);
        assertThat(MidiFile.read(folder.resolve("night.mid")).events())
                .extracting(MidiFile.Event::data1)
                .containsExactly(60, 60);
        assertThat(MidiFile.read(folder.resolve("night-2.mid")).events())
                .extracting(MidiFile.Event::data1)
                .containsExactly(62, 62);
    }

    @Test
    void aRecordingThatCannotStartSwitchesItselfOff() throws IOException {
        Recorder recorder = new Recorder(null, Files.createFile(folder.resolve("a file")), 0, notices::add);
        recorder.set(true, 0);
        recorder.save(SECOND);
        assertThat(recorder.isOn()).isFalse();
        assertThat(notices).singleElement().asString().contains("Not recording", "FORETONE_HOME");
    }
}
