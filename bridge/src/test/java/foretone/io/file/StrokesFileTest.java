package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.music.Nanos;
import foretone.music.Stroke;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrokesFileTest {
    @TempDir
    Path folder;

    private List<Stroke> read(String text) throws IOException {
        return StrokesFile.read(Files.writeString(folder.resolve("strokes.csv"), text));
    }

    @Test
    void aTranscriptionKeepsItsPitchesAndSlides() throws IOException {
        assertThat(read("time_s,bol,velocity,decided_s,pitch_hz,slide_semitones\n2,ge,70,2.05,95,-1.5\n1,Na,,,,\n"))
                .containsExactly(
                        Stroke.plain(Nanos.SECOND, "Na", 90),
                        new Stroke(Nanos.ofSeconds(2.05), 2 * Nanos.SECOND, "ge", 70, 1, 95, -1.5, false));
    }

    @Test
    void aBadCellNamesItsLine() {
        assertThatThrownBy(() -> read("time_s,bol,velocity\n1,na,90\n2,na,200\n"))
                .hasMessageContaining("line 3: velocity");
        assertThatThrownBy(() -> read("time_s,bol\n1,\n")).hasMessageContaining("line 2: bol");
    }
}
