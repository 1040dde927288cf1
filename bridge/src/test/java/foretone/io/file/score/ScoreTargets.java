package foretone.io.file.score;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.cli.FileLibrary;
import foretone.engine.Bridge;
import foretone.engine.Instruments;
import foretone.engine.OfflineBridge;
import foretone.engine.Part;
import foretone.fuzz.Script;
import foretone.fuzz.Target;
import foretone.instrument.FlagValues;
import foretone.instrument.Method;
import foretone.io.file.FileTargets;
import foretone.music.Nanos;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Scores, as far as the duet's sender and the attachment that its own listener reads. */
public final class ScoreTargets {
    private static final String SCORE = "<score-partwise><work><work-title>Air</work-title></work><part-list>"
            + "<score-part id='P1'><part-name>Piano</part-name></score-part></part-list>"
            + Xml.part(
                    "P1",
                    "<attributes><divisions>2</divisions><time><beats>3+1</beats><beat-type>4</beat-type></time>"
                            + "<staves>2</staves><transpose><chromatic>-2</chromatic></transpose></attributes>"
                            + Xml.OPEN + Xml.direction("<segno/>") + "<sound tempo='90' dynamics='80' segno='a'/>"
                            + Xml.note("C4", 4, Xml.TIE)
                            + Xml.note("C4", 4, Xml.TIED, "<notations><fermata/></notations>")
                            + "<backup><duration>8</duration></backup>" + Xml.note("C3", 8, "<staff>2</staff>"),
                    Xml.ending("1, 2", "start") + Xml.direction("<wedge type='crescendo'/>")
                            + Xml.note("D4", 0, "<grace/>") + Xml.note("E4", 8) + Xml.note("G4", 8, "<chord/>")
                            + Xml.ending("1, 2", "stop")
                            + "<barline><repeat direction='backward' times='3'/></barline>",
                    Xml.direction("<metronome><beat-unit>half</beat-unit><per-minute>60</per-minute></metronome>")
                            + Xml.direction("<dynamics><ff/></dynamics>") + "<forward><duration>2</duration></forward>"
                            + Xml.note("F4", 6) + Xml.direction("<words>D.S. al Fine</words>")
                            + "<sound dalsegno='a'/>")
            + "</score-partwise>";

    public static final List<Target> ALL = List.of(
            new Target("musicxml", Target.texts(SCORE), ScoreTargets::read),
            new Target("midi-score", () -> List.of(FileTargets.midi()), ScoreTargets::read),
            new Target("mxl", () -> List.of(zipped(entries())), ScoreTargets::read),
            new Target("mxl-entries", () -> List.of(entries()), input -> read(zipped(input))),
            new Target("parts", Target.texts("1-2", "piano, 2", ""), ScoreTargets::pick));

    private ScoreTargets() {}

    private static void read(byte[] input) throws IOException {
        FlagValues flags = new FlagValues(
                Map.of("--score", Target.file("score", input).toString()), new FileLibrary(warning -> {}));
        Bridge bridge = OfflineBridge.of(new Part(Instruments.named("duet").orElseThrow(), Method.BEST, flags));
        for (int millis = 0; millis < 4; millis++) {
            bridge.poll(millis * Nanos.MILLISECOND);
        }
    }

    private static void pick(byte[] input) throws IOException {
        String file = Target.file("score", SCORE.getBytes(UTF_8)).toString();
        assertThat(new FileLibrary(warning -> {})
                        .score(file, new String(input, UTF_8))
                        .notes())
                .isNotEmpty();
    }

    private static byte[] entries() {
        String container = "<container><rootfiles><rootfile full-path='1.xml'/></rootfiles></container>";
        return new Script()
                .add(0, 0, container.getBytes(UTF_8))
                .add(1, 0, Xml.score(Xml.note("C4", 4)).getBytes(UTF_8))
                .toBytes();
    }

    /** Mutations made before the zipping get past its checksums. */
    private static byte[] zipped(byte[] script) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<Integer> used = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Script.Step step : Script.read(script)) {
                if (used.add(step.type())) {
                    ZipEntry entry = new ZipEntry(step.type() == 0 ? "META-INF/container.xml" : step.type() + ".xml");
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(step.bytes());
                }
            }
        }
        return bytes.toByteArray();
    }
}
