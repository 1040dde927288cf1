package foretone.io.file;

import foretone.music.Nanos;
import foretone.music.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A route's one-way delay over time: time_s and delay_ms. At most 256 MB and 24 hours. */
public final class TraceFile {
    private static final double MAX_DELAY_MILLIS = 60_000;

    /** The delay from this time on, or {@link Nanos#NEVER} while packets are lost. */
    public record Row(long timeNanos, long delayNanos) {}

    private TraceFile() {}

    /** The rows in time order, on the file's own clock; never empty. */
    public static List<Row> read(Path path) {
        try {
            List<Row> rows = rowsOf(new Table(path, "time_s", "delay_ms"));
            if (rows.isEmpty()) {
                throw Problem.failure(path + " has no rows below its header; add one such as 0,40");
            }
            return rows;
        } catch (OutOfMemoryError e) {
            throw Problem.failure(path + " does not fit in memory; use a shorter trace");
        }
    }

    private static List<Row> rowsOf(Table table) {
        Column time = table.column("time_s");
        Column delay = table.column("delay_ms");
        List<Row> rows = new ArrayList<>();
        while (table.next()) {
            double seconds = time.number();
            long timeNanos = Double.isFinite(seconds) ? time.toNanos(seconds) : Nanos.NEVER;
            long firstNanos = rows.isEmpty() ? timeNanos : rows.get(0).timeNanos();
            if (timeNanos == Nanos.NEVER || timeNanos - firstNanos > TimeOrder.MAX_SPAN_NANOS) {
                throw time.problem("is out of range; give times in seconds, within 24 hours of the first");
            }
            if (!rows.isEmpty() && timeNanos < rows.get(rows.size() - 1).timeNanos()) {
                throw time.problem("is earlier than the row above; sort the rows by time");
            }
            rows.add(new Row(timeNanos, delayNanos(delay)));
        }
        return rows;
    }

    private static long delayNanos(Column delay) {
        if (delay.isEmpty()) {
            return Nanos.NEVER;
        }
        double millis = delay.number();
        if (!(millis >= 0 && millis <= MAX_DELAY_MILLIS)) {
            throw delay.problem("is not a delay; give 0 to 60000, or leave the cell empty for a lost packet");
        }
        return Nanos.ofMillis(millis);
    }
}
