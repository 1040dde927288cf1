package foretone.io.file;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** Where in the score each played note is, as UTF-8 CSV, to the microsecond. */
public final class PositionsFile {
    /** The tick is empty for a note that is not in the score. */
    public record Position(long timeNanos, int pitch, OptionalLong scoreTick) {}

    private PositionsFile() {}

    public static void write(Path path, List<Position> positions) {
        StringBuilder text = new StringBuilder("time_s,pitch,score_tick\n");
        for (Position position : positions) {
            BigDecimal seconds = BigDecimal.valueOf(position.timeNanos(), 9).setScale(6, RoundingMode.HALF_UP);
            text.append(seconds.toPlainString())
                    .append(',')
                    .append(position.pitch())
                    .append(',');
            position.scoreTick().ifPresent(text::append);
            text.append('\n');
        }
        AtomicFile.write(path, text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
