package foretone.instrument.mallet;

import java.util.Arrays;

/** One mallet's latest heights above the surface, on times from which the jitter of arrival has been taken out. */
final class Track {
    /** Over a longer silence nothing is known about the motion. */
    static final double MAX_GAP_SECONDS = 0.15;

    private static final int CAPACITY = 1024;
    private static final int INTERVALS = 48;
    private static final double MIN_PERIOD_SECONDS = 0.0005;

    /** The share of an arrival's deviation from the sensor's pace that is believed. */
    private static final double ARRIVAL_TRUST = 0.2;

    private final double[] seconds = new double[CAPACITY];
    private final double[] heights = new double[CAPACITY];
    private final double[] intervals = new double[INTERVALS];
    private final double[] sorted = new double[INTERVALS];
    private long intervalCount;
    private double periodSeconds = MIN_PERIOD_SECONDS;
    private double arrivalSeconds;
    private int newest;
    private int size;

    /** Adds a sample unless it was overtaken. After a gap or a long jump back in time it is the only one. */
    boolean add(double atSeconds, double height) {
        if (Math.abs(atSeconds - arrivalSeconds) > MAX_GAP_SECONDS) {
            clear();
        }
        double time = atSeconds;
        if (size > 0) {
            if (time < arrivalSeconds) {
                return false;
            }
            learnPeriod(time - arrivalSeconds);
        }
        arrivalSeconds = time;
        double expected = seconds(0) + periodSeconds;
        if (size > 0 && Math.abs(time - expected) < 0.43 * periodSeconds) {
            time = expected + ARRIVAL_TRUST * (time - expected);
        }
        newest = slot(-1);
        seconds[newest] = time;
        heights[newest] = height;
        size = Math.min(size + 1, CAPACITY);
        spreadBurst();
        return true;
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    double periodSeconds() {
        return periodSeconds;
    }

    /** The time of a sample, counted back from the newest at 0. */
    double seconds(int back) {
        return seconds[slot(back)];
    }

    double height(int back) {
        return heights[slot(back)];
    }

    /** Interpolates between samples, and holds the height beyond either end. */
    double heightAt(double atSeconds) {
        int later = 0;
        int earlier = size - 1;
        if (atSeconds >= seconds(later)) {
            return height(later);
        }
        if (atSeconds <= seconds(earlier)) {
            return height(earlier);
        }
        while (earlier - later > 1) {
            int middle = (earlier + later) >>> 1;
            if (seconds(middle) > atSeconds) {
                later = middle;
            } else {
                earlier = middle;
            }
        }
        double share = (atSeconds - seconds(earlier)) / (seconds(later) - seconds(earlier));
        return height(earlier) + share * (height(later) - height(earlier));
    }

    /** The mean downward speed over a span that ends at the given time. */
    double fallSpeed(double endSeconds, double spanSeconds) {
        return (heightAt(endSeconds - spanSeconds) - heightAt(endSeconds)) / spanSeconds;
    }

    private int slot(int back) {
        return (newest - back) & (CAPACITY - 1);
    }

    /** Samples that arrive together were measured a period apart, so the earlier ones move back. */
    private void spreadBurst() {
        if (size < 2 || seconds(0) - seconds(1) > 0.57 * periodSeconds) {
            return;
        }
        double spacing = 0.93 * periodSeconds;
        for (int back = 1; back < size && seconds(back - 1) - seconds(back) < spacing; back++) {
            seconds[slot(back)] = seconds(back - 1) - spacing;
            // The move dies out, so that a sensor that has sped up does not drag the whole past along.
            spacing *= back < 16 ? 1 : 0.9;
            spacing = Math.max(spacing, MIN_PERIOD_SECONDS / 10);
        }
    }

    private void learnPeriod(double interval) {
        intervals[(int) (intervalCount++ % INTERVALS)] = interval;
        if (intervalCount > INTERVALS && intervalCount % 16 != 0) {
            return;
        }
        int count = (int) Math.min(intervalCount, INTERVALS);
        System.arraycopy(intervals, 0, sorted, 0, count);
        Arrays.sort(sorted, 0, count);
        double sum = 0;
        double middleSum = 0;
        int quarter = count / 4;
        for (int i = 0; i < count; i++) {
            sum += sorted[i];
            middleSum += i >= quarter && i < count - quarter ? sorted[i] : 0;
        }
        // Dropped frames inflate the mean; bursts deflate the middle half.
        boolean isBursty = sorted[quarter] < 0.4 * sum / count;
        periodSeconds = Math.max(MIN_PERIOD_SECONDS, isBursty ? sum / count : middleSum / (count - 2 * quarter));
    }
}
