package foretone.cli.tabla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.cli.FileLibrary;
import foretone.cli.Main;
import foretone.instrument.tabla.listen.GeneratedDrum;
import foretone.instrument.tabla.listen.Kit;
import foretone.io.file.KitFile;
import foretone.io.file.StrokesFile;
import foretone.music.KitSounds;
import foretone.music.Nanos;
import foretone.music.Stroke;
import foretone.testing.Hosts;
import foretone.testing.Program;
import foretone.testing.Wavs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KitCommandTest {
    private static final String DHA = "\u0927\u093e";
    private static final List<String> PHRASE = List.of("dha", "te", "ge", "na", "ke", "tun", "te", "dha");
    private static final List<String> NAMES =
            PHRASE.stream().map(bol -> bol.replace("dha", DHA)).toList();

    @TempDir
    static Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeAll
    static void record() throws IOException {
        GeneratedDrum drum = new GeneratedDrum(1);
        SortedMap<String, List<float[]>> takes = drum.takes(3);
        takes.put(DHA, takes.remove("dha"));
        KitFile.write(folder.resolve("my.kit"), takes);
        Wavs.write(folder.resolve("solo.wav"), drum.play(PHRASE, 0.2), Kit.RATE_HZ);
        Wavs.write(folder.resolve("phone.wav"), drum.stroke("na", 0), 8000);
        Wavs.write(folder.resolve("silent.wav"), new float[1000], Kit.RATE_HZ);
        Files.writeString(folder.resolve("song.mp3"), "ID3 and so on");
        byte[] kit = Files.readAllBytes(folder.resolve("my.kit"));
        kit[kit.length / 2] ^= 1;
        Files.write(folder.resolve("damaged.kit"), kit);
        kit[11]++;
        Files.write(folder.resolve("newer.kit"), kit);
    }

    private static String[] words(String line) {
        return Arrays.stream(line.split(" "))
                .map(word -> word.replace("DIR", folder.toString()))
                .toArray(String[]::new);
    }

    private int run(String line) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words(line));
    }

    private List<Stroke> transcribe(String options) {
        assertThat(run("kit transcribe --out DIR/out.csv " + options))
                .as("%s", err)
                .isZero();
        return StrokesFile.read(folder.resolve("out.csv"));
    }

    @Test
    void trainingSaysWhichBolsNeedMoreTakesAndCanAddThem() throws IOException {
        GeneratedDrum drum = new GeneratedDrum(5);
        for (int take = 0; take < 3; take++) {
            Wavs.write(folder.resolve("takes/ge/" + take + ".wav"), drum.play(List.of("ge"), 0.3), 48_000);
            Wavs.write(folder.resolve("takes/na/" + take + ".wav"), drum.stroke("na", 0), Kit.RATE_HZ);
            Wavs.write(folder.resolve("takes/ta/" + take + ".wav"), drum.stroke("na", 0), Kit.RATE_HZ);
            Wavs.write(folder.resolve("more/ke/" + take + ".wav"), drum.stroke("ke", 0), Kit.RATE_HZ);
        }
        Wavs.write(folder.resolve("takes/ke/0.wav"), drum.stroke("ke", 0), Kit.RATE_HZ);
        Files.copy(folder.resolve("silent.wav"), folder.resolve("takes/ke/1.wav"));
        Files.writeString(folder.resolve("takes/ke/._0.wav"), "left by macOS");
        assertThat(run("kit train DIR/takes --out DIR/new.kit")).as("%s", err).isZero();
        assertThat(out.toString())
                .contains("1.wav is silent", "ke needs more takes: it has 1", "ge (3 takes)")
                .containsPattern("[nt]a needs more takes: \\d+% were heard as [nt]a")
                .doesNotContain("ge needs");
        assertThat(run("kit train DIR/more --add --out DIR/new.kit")).isZero();
        assertThat(out.toString()).contains("ke (4 takes)");
        List<Stroke> heard = transcribe("--kit DIR/new.kit --input DIR/solo.wav");
        assertThat(List.of(heard.get(2).bol(), heard.get(4).bol())).containsExactly("ge", "ke");
    }

    @Test
    void transcribingWritesATableLabelsAndNotation() throws IOException {
        assertThat(transcribe("--kit DIR/my.kit --input DIR/solo.wav --labels DIR/l.txt --notation DIR/n.txt"))
                .extracting(Stroke::bol)
                .isEqualTo(NAMES);
        assertThat(Files.readAllLines(folder.resolve("l.txt")))
                .hasSize(8)
                .first()
                .asString()
                .matches("(0\\.(199|200)\\d\\d\t){2}" + DHA);
        assertThat(Files.readString(folder.resolve("n.txt"))).isEqualTo(DHA + " te ge na | ke tun te " + DHA + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-r 22050 DIR/x.wav",
                "-r 96000 -b 24 -c 2 DIR/x.wav",
                "-r 48000 -e float -b 32 DIR/x.wav",
                "-r 32000 -c 2 DIR/x.aiff",
                "-r 88200 -b 24 DIR/x.aiff",
                "-e float -b 32 -c 2 DIR/x.aifc"
            })
    void everyFormatGivesTheSameStrokes(String format) throws IOException {
        Hosts.require("sox", "sox");
        try (Program sox = Program.of(words("sox -R DIR/solo.wav " + format + " gain -20"))) {
            assertThat(sox.awaitExit()).as("%s", sox.lines()).isZero();
        }
        List<Stroke> heard = transcribe("--kit DIR/my.kit --input " + format.substring(format.indexOf("DIR")));
        assertThat(heard).extracting(Stroke::bol).isEqualTo(NAMES);
        assertThat(Nanos.toMillis(heard.get(7).onsetNanos())).isCloseTo(1600, within(1.0));
    }

    @Test
    void aKitGivesOneSoundOfEachBolFromItsOnset() {
        KitSounds sounds =
                new FileLibrary(line -> {}).kitSounds(folder.resolve("my.kit").toString());
        assertThat(sounds.takes()).containsOnlyKeys(Set.copyOf(NAMES));
        assertThat(sounds.takes().values())
                .allMatch(take -> IntStream.range(0, 150).anyMatch(frame -> Math.abs(take[frame]) > 2000));
    }

    @Test
    void aSimulationHearsTheStrokesInARecording() throws IOException {
        assertThat(run("simulate tabla --input DIR/solo.wav --kit DIR/my.kit --late play --out DIR/heard.csv"))
                .as("%s", err)
                .isZero();
        assertThat(Files.readString(folder.resolve("heard.csv"))).contains(NAMES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "kit transcribe --kit DIR/damaged.kit --input DIR/solo.wav|1|is damaged",
                "kit transcribe --kit DIR/newer.kit --input DIR/solo.wav|1|newer Foretone",
                "kit transcribe --kit DIR/solo.wav --input DIR/solo.wav|1|is not a kit",
                "kit transcribe --kit DIR/my.kit --input DIR/song.mp3|1|export it as WAV",
                "kit transcribe --kit DIR/my.kit --input DIR/phone.wav|1|8000 Hz",
                "kit transcribe --kit DIR/my.kit --input DIR/solo.wav --out DIR/my.kit|2|would replace",
                "kit train DIR/none --out DIR/x.kit|1|no folder",
                "kit train --out DIR/x.kit|2|either a FOLDER",
                "kit train --live --bols a,a --audio-in usb --out DIR/x.kit|2|2 to 64",
                "simulate tabla --input DIR/solo.wav|2|add --kit",
                "simulate tabla --input DIR/solo.wav --kit DIR/my.kit --out DIR/my.kit|2|would replace",
                "simulate tabla --input DIR/silent.wav --kit DIR/my.kit|1|No strokes",
                "join room --play thru --audio-in usb|2|--play tabla"
            })
    void aMistakeGetsOneLine(String line, int exitCode, String words) {
        assertThat(run(line)).as("%s", err).isEqualTo(exitCode);
        assertThat(err.toString()).hasLineCount(1).contains(words);
    }
}
