package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.engine.Tape;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Problem;
import foretone.music.TimedNote;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class WritersTest {
    @TempDir
    Path folder;

    private static List<Tape.Entry> entries(boolean isHeard, double millis) {
        TimedNote one = note(millis);
        return List.of(
                new Tape.Entry("A", isHeard, Midi.noteOn(one.timeNanos(), one.note())),
                new Tape.Entry(
                        "A", isHeard, Midi.noteOff(one.timeNanos() + one.note().durationNanos(), 2, 60)));
    }

    @Test
    void heardNotesAreInOrderWithTheirDetails() throws Exception {
        Path file = folder.resolve("heard.csv");
        Note detailed = new Note(1, 40, 9, Nanos.SECOND, Map.of("speed", 1.25e-4, "bol", "dha,ge"));
        HeardFile.write(file, List.of(new TimedNote(1_234_567_890, detailed), note(-5)), List.of("speed", "bol"));
        assertThat(Files.readAllLines(file))
                .containsExactly(
                        "time_s,pitch,velocity,duration_s,speed,bol",
                        "-0.005000,60,100,0.500000,,",
                        "1.234568,40,9,1.000000,0.000125,\"dha,ge\"");
    }

    @Test
    void midicsvReadsNamedTracksWithOverlapsCutAndTimesShifted() throws Exception {
        Path file = folder.resolve("take.mid");
        List<Tape.Entry> entries = new ArrayList<>(entries(false, -100));
        entries.addAll(entries(false, 100));
        entries.addAll(entries(true, 0.1));
        MidiTracks.write(file, entries);
        assertThat(Programs.midicsv(file))
                .containsSubsequence(
                        "0, 0, Header, 1, 3, 5000",
                        "1, 0, Tempo, 500000",
                        "2, 0, Title_t, \"A (heard)\"",
                        "2, 1001, Note_on_c, 1, 60, 100",
                        "3, 0, Title_t, \"A (played)\"",
                        "3, 0, Note_on_c, 1, 60, 100",
                        "3, 2000, Note_off_c, 1, 60, 64",
                        "3, 2000, Note_on_c, 1, 60, 100",
                        "3, 7000, Note_off_c, 1, 60, 64");
    }

    @Test
    void aPauseOfTenHoursKeepsItsLength() throws Exception {
        Path file = folder.resolve("take.mid");
        MidiTracks.write(file, entries(true, 36_000_000));
        assertThat(Programs.midicsv(file)).contains("2, 360000000, Note_on_c, 1, 60, 100");
    }

    @Test
    void thePlotHasADotForEachHeardStrikeAndKeepsItsTitleAsText() throws Exception {
        Path file = folder.resolve("plot.svg");
        var strikes = List.of(new TimingPlot.Strike(note(0), 5_000_000), new TimingPlot.Strike(note(9), Nanos.NEVER));
        TimingPlot.write(file, "<b>&\u0001", strikes, List.of(note(5)));
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("<b>& ");
        assertThat(svg.getElementsByTagName("circle").getLength()).isOne();
        TimingPlot.write(file, "", List.of(), List.of());
        assertThat(Files.readString(file)).contains("0 played, 0 heard").doesNotContain("NaN");
    }

    @Test
    void aMissingFolderIsRefusedEarly() {
        assertThatThrownBy(() -> AtomicFile.requireWritable(folder.resolve("no/a.csv")))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("there is no folder");
        assertThatThrownBy(() -> AtomicFile.requireWritable(folder)).hasMessageContaining("is a folder");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLinkStaysALinkAndNoDraftIsLeft() throws Exception {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        AtomicFile.write(link, new byte[] {'n'});
        assertThat(real).hasContent("n");
        assertThat(link).isSymbolicLink();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeIsWrittenAndNotReplaced() throws Exception {
        Path pipe = folder.resolve("pipe");
        new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
        Process reader = new ProcessBuilder("timeout", "20", "cat", pipe.toString()).start();
        AtomicFile.write(pipe, new byte[] {7});
        assertThat(reader.getInputStream().readAllBytes()).containsExactly(7);
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    private static TimedNote note(double millis) {
        return new TimedNote(Nanos.ofMillis(millis), new Note(2, 60, 100, Nanos.SECOND / 2));
    }
}
