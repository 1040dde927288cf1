package foretone.io.file;

import foretone.music.Nanos;
import foretone.music.Stroke;
import foretone.music.Text;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** Writes recognised strokes, as UTF-8. Each list holds one entry a stroke, in time order. */
public final class LabelFiles {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private LabelFiles() {}

    /** {@link StrokesFile} reads it. */
    public static void writeTable(Path path, List<Stroke> strokes) {
        StringBuilder text = new StringBuilder("time_s,bol,velocity,decided_s,confidence,pitch_hz,slide_semitones\n");
        for (Stroke stroke : strokes) {
            text.append(CSV.format(
                            seconds(stroke.onsetNanos()),
                            stroke.bol(),
                            stroke.velocity(),
                            seconds(stroke.timeNanos()),
                            Text.format("%.2f", stroke.confidence()),
                            Double.isNaN(stroke.pitchHz()) ? "" : Text.format("%.1f", stroke.pitchHz()),
                            Text.format("%.1f", stroke.slideSemitones())))
                    .append('\n');
        }
        writeText(path, text.toString());
    }

    /** Point labels, for Audacity's File, Import, Labels. */
    public static void writeAudacity(Path path, List<Stroke> strokes) {
        writeText(
                path,
                strokes.stream()
                        .map(stroke -> (seconds(stroke.onsetNanos()) + "\t").repeat(2) + stroke.bol() + "\n")
                        .collect(Collectors.joining()));
    }

    public static void writeText(Path path, String text) {
        AtomicFile.write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    private static String seconds(long nanos) {
        return Text.format("%.5f", Nanos.toSeconds(nanos));
    }
}
