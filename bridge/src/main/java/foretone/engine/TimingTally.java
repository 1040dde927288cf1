package foretone.engine;

import foretone.music.Nanos;
import java.util.Arrays;

/** Adds up timing errors into a {@link Timing}. */
public final class TimingTally {
    private final long[] recentNanos;
    private long heard;
    private long ideal;
    private long tolerable;
    private long missed;
    private long falseNotes;

    /** The median is over the last {@code medianNotes} that were heard. */
    public TimingTally(int medianNotes) {
        recentNanos = new long[Math.max(1, medianNotes)];
    }

    /** Takes a signed error, or {@link Nanos#NEVER} for a note that was not heard. */
    public void add(long errorNanos) {
        long sizeNanos = Math.abs(errorNanos);
        if (errorNanos != Nanos.NEVER) {
            recentNanos[(int) (heard++ % recentNanos.length)] = sizeNanos;
        }
        if (sizeNanos <= Timing.IDEAL_NANOS) {
            ideal++;
        } else if (sizeNanos <= Timing.TOLERABLE_NANOS) {
            tolerable++;
        } else {
            missed++;
        }
    }

    public void addFalseNotes(long count) {
        falseNotes += count;
    }

    public Timing timing() {
        long[] sorted = Arrays.copyOf(recentNanos, (int) Math.min(heard, recentNanos.length));
        Arrays.sort(sorted);
        double medianMillis = sorted.length == 0 ? Double.NaN : Nanos.toMillis(sorted[sorted.length / 2]);
        return new Timing(ideal, tolerable, missed, falseNotes, medianMillis);
    }
}
