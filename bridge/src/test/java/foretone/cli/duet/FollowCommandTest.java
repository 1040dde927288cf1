package foretone.cli.duet;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeScoreAndTake() throws InvalidMidiDataException, IOException {
        write("score.mid", 60, 62, 64, 65, 67);
        write("take.mid", 60, 62, 64, 90, 67);
    }

    private void write(String name, int... pitches) throws InvalidMidiDataException, IOException {
        Sequence sequence = new Sequence(Sequence.PPQ, 480);
        Track track = sequence.createTrack();
        for (int i = 0; i < pitches.length; i++) {
            track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, pitches[i], 64), 480L * i));
            track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, pitches[i], 0), 480L * i + 400));
        }
        MidiSystem.write(sequence, 1, folder.resolve(name).toFile());
    }

    private int follow(String options) {
        String[] words = Arrays.stream(("follow " + options).split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "paper"})
    void writesARowForEachPlayedNote(String method) throws IOException {
        assertThat(follow("--score score.mid --input take.mid --out p.csv --method " + method))
                .as("%s", err)
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("p.csv")))
                .containsExactly(
                        "time_s,pitch,score_tick",
                        "0.000000,60,0",
                        "0.500000,62,480",
                        "1.000000,64,960",
                        "1.500000,90,",
                        "2.000000,67,1920");
        assertThat(out.toString()).hasLineCount(1).contains("4 of 5 notes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --input take.mid                                     | 2 | --score
            --score score.mid --input take.mid --out take.mid    | 2 | would replace
            --score score.mid --input take.mid --out ./score.mid | 2 | would replace
            --score score.mid --input none.mid                   | 1 | none.mid
            """)
    void aMistakeGetsOneLineAndItsExitCode(String options, int exitCode, String cause) {
        assertThat(follow(options)).isEqualTo(exitCode);
        assertThat(err.toString()).hasLineCount(1).contains(cause);
    }

    @Test
    void theHelpHasAnExample() {
        assertThat(follow("--help")).isZero();
        assertThat(out.toString()).contains("Example:", "foretone follow --score");
    }
}
