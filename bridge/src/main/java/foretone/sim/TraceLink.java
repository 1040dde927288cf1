package foretone.sim;

import foretone.io.file.TraceFile;
import foretone.music.Nanos;
import java.util.Arrays;
import java.util.List;

/** A route whose delay follows a recorded trace: each row holds until the next, and the trace loops. */
public final class TraceLink implements Link {
    private final long[] timesNanos;
    private final long[] delaysNanos;
    private final long periodNanos;
    private final long usualNanos;

    public TraceLink(List<TraceFile.Row> rows) {
        timesNanos = rows.stream().mapToLong(TraceFile.Row::timeNanos).toArray();
        delaysNanos = rows.stream().mapToLong(TraceFile.Row::delayNanos).toArray();
        long spanNanos = timesNanos[rows.size() - 1] - timesNanos[0];
        // The last row holds for as long as an average one.
        periodNanos = Math.max(1, spanNanos + spanNanos / Math.max(1, rows.size() - 1));
        long[] arrived = Arrays.stream(delaysNanos)
                .filter(delay -> delay != Nanos.NEVER)
                .sorted()
                .toArray();
        usualNanos = arrived.length == 0 ? Nanos.NEVER : arrived[arrived.length / 2];
    }

    /** Before time zero, while the room is being joined, the route has its median delay. */
    @Override
    public long delayNanos(long sentNanos) {
        if (sentNanos < 0) {
            return usualNanos;
        }
        long withinNanos = timesNanos[0] + Math.floorMod(sentNanos - timesNanos[0], periodNanos);
        int found = Arrays.binarySearch(timesNanos, withinNanos);
        return delaysNanos[found >= 0 ? found : -found - 2];
    }
}
