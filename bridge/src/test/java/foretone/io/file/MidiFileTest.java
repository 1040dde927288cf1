package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.io.file.MidiFile.Event;
import foretone.music.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidiFileTest {
    private static final String ONE_NOTE = track("64 903c40 64 3c00");
    private static final String SONG = header(1, 2, 100)
            + track("00 ff5804 06031808 64 ff5103 0f4240")
            + track("00 ff0304 436166e9 00 903c40 64 3c00 00 ff010141 32 3e40 00 f0027ef7 8100 3e00 00 c105 00 06");

    @TempDir
    Path folder;

    @Test
    void followsTheTempoMapAndRunningStatusPastMetaAndSysex() throws IOException {
        MidiFile song = read(SONG);
        assertThat(song.events())
                .containsExactly(
                        new Event(0, 0, 1, 0x90, 60, 64),
                        new Event(500_000_000, 100, 1, 0x90, 60, 0),
                        new Event(1_000_000_000, 150, 1, 0x90, 62, 64),
                        new Event(2_280_000_000L, 278, 1, 0x90, 62, 0),
                        new Event(2_280_000_000L, 278, 1, 0xC1, 5, 0),
                        new Event(2_280_000_000L, 278, 1, 0xC1, 6, 0));
        assertThat(song.trackNames()).containsExactly("", "Caf\u00E9");
        assertThat(song.ticksPerQuarter()).isEqualTo(100);
        assertThat(song.tempoChanges())
                .containsExactly(
                        new MidiFile.TempoChange(0, 0, 500_000), new MidiFile.TempoChange(500_000_000, 100, 1_000_000));
        assertThat(song.timeSignatures()).containsExactly(new MidiFile.TimeSignature(0, 0, 6, 8));
        assertThat(song.warnings()).isEmpty();
    }

    @Test
    void agreesWithMidicsv() throws Exception {
        List<String> ours = read(SONG).events().stream()
                .map(event -> (event.track() + 1) + ", " + event.tick()
                        + (event.status() == 0x90
                                ? ", Note_on_c, 0, " + event.data1() + ", " + event.data2()
                                : ", Program_c, 1, " + event.data1()))
                .toList();
        assertThat(Programs.midicsv(folder.resolve("a.mid")))
                .filteredOn(line -> line.contains("_c,"))
                .isEqualTo(ours);
    }

    @Test
    void thePiecesOfTypeTwoFollowEachOtherAtTheirOwnTempo() throws IOException {
        assertThat(read(header(2, 2, 100) + track("00 ff5103 0f4240 64 903c40") + ONE_NOTE)
                        .events())
                .extracting(Event::timeNanos)
                .containsExactly(1_000_000_000L, 1_500_000_000L, 2_000_000_000L);
    }

    @Test
    void smpteTimeIgnoresTheTempo() throws IOException {
        String track = track("00 ff5103 0f4240 78 903c40");
        assertThat(read(header(0, 1, 0xE728) + track).events().get(0).timeNanos())
                .isEqualTo(120_000_000);
        assertThat(read(header(0, 1, 0xE304) + track).events().get(0).timeNanos())
                .isEqualTo(1_001_000_000);
    }

    @Test
    void wrappersUnknownChunksAndPaddingChangeNothing() throws IOException {
        String plain = header(0, 1, 100) + ONE_NOTE;
        List<Event> expected = read(plain).events();
        String riff = "52494646 00000000 524d4944 4c495354 01000000 4100 64617461"
                + String.format("%08x", Integer.reverseBytes(bytes(plain).length));
        assertThat(read(riff + plain + "4c495354 00000000").events()).hasSize(2).isEqualTo(expected);
        assertThat(read(header(0, 1, 100) + "58464948 00000001 ff" + ONE_NOTE).events())
                .isEqualTo(expected);
        assertThat(read(plain + "1a1a").events()).isEqualTo(expected);
        assertThat(read(plain + "1a1a").warnings()).singleElement().asString().contains("follows the last track");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 100, 00 3c40, no status",
        "0, 1, 100, 00 f8, system message F8",
        "0, 1, 100, 00 903c80, value 128",
        "0, 1, 100, ffffffff00, more than four bytes",
        "0, 1, 100, 00 ff017f, past the end",
        "0, 1, 100, 00 ff5103000000, tempo",
        "0, 1, 1, ffffff7f 903c40, 24 hours",
        "0, 1, 0, 00 903c40, no length to a tick",
        "1, 2, 100, 00 903c40, 1 of its 2 tracks",
        "3, 1, 100, 00 903c40, type is 3"
    })
    void namesWhatIsWrong(int type, int tracks, int division, String events, String cause) {
        assertThatThrownBy(() -> read(header(type, tracks, division) + track(events)))
                .isInstanceOf(Problem.class)
                .hasMessageContainingAll("a.mid", cause);
    }

    @Test
    void everyTruncationIsRefusedAndNoDamageCrashes() throws IOException {
        String whole = SONG.replace(" ", "");
        for (int length = 0; length < whole.length(); length += 2) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(Problem.class);
        }
        Random random = new Random(1);
        for (int trial = 0; trial < 1000; trial++) {
            byte[] damaged = bytes(SONG);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(read(HexFormat.of().formatHex(damaged)).events().stream()
                                .map(Event::timeNanos))
                        .isSorted();
            } catch (Problem refused) {
                assertThat(refused.line()).contains("a.mid").doesNotContain("\n");
            }
        }
    }

    private MidiFile read(String hex) throws IOException {
        return MidiFile.read(Files.write(folder.resolve("a.mid"), bytes(hex)));
    }

    private static String header(int type, int tracks, int division) {
        return String.format("4d546864 00000006 %04x %04x %04x", type, tracks, division);
    }

    private static String track(String events) {
        return String.format("4d54726b %08x %s 00ff2f00", bytes(events).length + 4, events);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }
}
