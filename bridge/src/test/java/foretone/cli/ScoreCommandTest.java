package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.music.Score;
import foretone.music.Score.Bar;
import foretone.music.Score.Written;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final FileLibrary library = new FileLibrary(out::write);

    private static String named(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
        return "00ff03%02x".formatted(bytes.length) + HexFormat.of().formatHex(bytes);
    }

    /** At 96 ticks a quarter. */
    private String midi(String... tracks) throws IOException {
        StringBuilder hex = new StringBuilder("4d546864000000060001%04x0060".formatted(tracks.length));
        for (String track : tracks) {
            String events = track.replace(" ", "") + "00ff2f00";
            hex.append("4d54726b%08x".formatted(events.length() / 2)).append(events);
        }
        return Files.write(folder.resolve("dance.mid"), HexFormat.of().parseHex(hex))
                .toString();
    }

    private String band() throws IOException {
        return midi(
                named("Tempo"),
                named("Piano I right") + "00904840 60804800",
                named("Piano I left") + "00903040 60803000",
                named("Piano II") + "00903c40 60803c00",
                named("Flûte, alto") + "00914340 60814300",
                named("Kit") + "00992440 60892400");
    }

    private int run(String... words) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(out, true), words);
    }

    @Test
    void aMidiScoreKeepsItsTicksAndStrikesAKeyOnceOnATick() throws IOException {
        Score score = library.score(
                midi("00ff51030f4240", "00903c40 30803c00 30903e50", "00903c60 60903c20 00903c00 30903c00"), "");
        assertThat(score.ticksPerQuarter()).isEqualTo(96);
        assertThat(score.tempos()).containsExactly(new Score.Tempo(0, 60));
        assertThat(score.notes())
                .containsExactly(
                        new Written(0, 96, 60, 96, false),
                        new Written(96, 48, 60, 32, false),
                        new Written(96, 96, 62, 80, false));
    }

    @Test
    void barsFollowTheTimeSignaturesFromAPickUp() throws IOException {
        String file = midi("00ff580401021808 60ff580403021808", "00903c40 8400803c00");
        assertThat(library.score(file, "").bars()).containsExactly(new Bar(0, 0), new Bar(96, 1), new Bar(384, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|48 60 67 72", "1|72", "2, 4|48 67", "1-3|48 60 72", "piano i|48 72", "PIANO|48 60 72",
                "flute|67", "flûte, alto|67", "left piano|48", "kit,1|36 72", "percussion|36", "flu|67"
            })
    void partsArePickedByNumberOrLooseName(String typed, String pitches) throws IOException {
        assertThat(library.score(band(), typed).notes())
                .map(note -> String.valueOf(note.pitch()))
                .containsExactly(pitches.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"0", "6", "3-2", "tuba", "?", "','", "99999999999"})
    void anUnknownPartIsBadUseThatListsTheChoices(String typed) throws IOException {
        assertThat(run("score", band(), "--part", typed)).isEqualTo(2);
        assertThat(out.toString()).hasLineCount(1).contains("no part '" + typed + "'", "3 (Piano II)");
    }

    @Test
    void theListSaysWhatToTypeAndWhatIsPicked() throws IOException {
        assertThat(run("score", band(), "--part", "piano i")).isZero();
        assertThat(out.toString())
                .contains("dance: 1 bar", "is played: 2 notes")
                .containsPattern("\\* +2  Piano I left +1  C3 to C3")
                .containsPattern("\\n +5  Kit .percussion.");
    }

    @Test
    void aFileWithNoNotesIsListedButNotPlayed() throws IOException {
        String file = midi(named("Silence"));
        assertThat(run("score", file)).isZero();
        assertThat(out.toString()).contains("no notes");
        assertThatThrownBy(() -> library.score(file, "")).hasMessageContaining("has no notes");
    }

    @Test
    void aFileIsReadOnce() throws IOException {
        String file = band();
        Score first = library.score(file, "1");
        Files.delete(Path.of(file));
        assertThat(library.score(file, "1")).isEqualTo(first);
    }

    @Test
    void theHelpHasAnExample() {
        assertThat(run("score", "--help")).isZero();
        assertThat(out.toString()).containsPattern("Example:\\s+foretone score");
    }
}
