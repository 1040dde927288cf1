package foretone.io.file;

import foretone.music.Note;
import foretone.music.TimedNote;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The notes that sounded at the far end, as UTF-8 CSV in time order, to the microsecond. */
public final class HeardFile {
    private HeardFile() {}

    /** Each of {@code detailColumns} is filled from {@link Note#details()}, and is empty where a note has none. */
    public static void write(Path path, List<TimedNote> notes, List<String> detailColumns) {
        List<String> header = new ArrayList<>(List.of("time_s", "pitch", "velocity", "duration_s"));
        header.addAll(detailColumns);
        StringBuilder text = new StringBuilder(CSVFormat.DEFAULT.format(header.toArray())).append('\n');
        List<TimedNote> inOrder = new ArrayList<>(notes);
        inOrder.sort(Comparator.comparingLong(TimedNote::timeNanos));
        for (TimedNote heard : inOrder) {
            Note note = heard.note();
            text.append(seconds(heard.timeNanos())).append(',').append(note.pitch());
            text.append(',').append(note.velocity()).append(',').append(seconds(note.durationNanos()));
            for (String column : detailColumns) {
                text.append(',').append(cell(note.details().get(column)));
            }
            text.append('\n');
        }
        AtomicFile.write(path, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).setScale(6, RoundingMode.HALF_UP).toPlainString();
    }

    private static String cell(@Nullable Object detail) {
        if (detail instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        return detail == null || detail.toString().isEmpty() ? "" : CSVFormat.DEFAULT.format(detail);
    }
}
