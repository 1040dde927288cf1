package foretone.io.file;

import foretone.io.file.Svg.Axis;
import foretone.music.Nanos;
import foretone.music.TimedNote;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** A picture of played against heard: a timeline, each note's error, and how the errors are spread. */
public final class TimingPlot {
    private static final String INK = "#1f2933";
    private static final String MUTED = "#66727f";
    private static final String GRID = "#dde2e7";
    private static final String PLAYED = "#52606d";
    private static final String HEARD = "#2563c9";
    private static final String GOOD = "#0f8a6c";
    private static final String FAIR = "#d98a00";
    private static final String POOR = "#cf3347";
    private static final double LEFT = 84;
    private static final double RIGHT = 960;
    private static final double SPREAD_LEFT = 990;
    private static final double SPREAD_RIGHT = 1160;
    private static final double TIMELINE_Y = 196;
    private static final double NEVER_Y = 320;
    private static final double TOP = 340;
    private static final double BOTTOM = 640;

    /** A played note and how much later it was heard: negative when early, {@link Nanos#NEVER} when never. */
    public record Strike(TimedNote played, long errorNanos) {}

    private final Svg svg;
    private final List<Strike> strikes;
    private final List<TimedNote> heard;
    private final double[] errorsMillis;
    private final long zeroNanos;
    private final Axis time;
    private final Axis error;

    private TimingPlot(String title, List<Strike> strikes, List<TimedNote> heard) {
        this.svg = new Svg(1200, 710, title);
        this.strikes = strikes;
        this.heard = heard;
        errorsMillis = strikes.stream()
                .filter(strike -> strike.errorNanos() != Nanos.NEVER)
                .mapToDouble(strike -> Nanos.toMillis(strike.errorNanos()))
                .sorted()
                .toArray();
        LongSummaryStatistics times = Stream.concat(strikes.stream().map(Strike::played), heard.stream())
                .mapToLong(TimedNote::timeNanos)
                .summaryStatistics();
        long firstNanos = times.getCount() == 0 ? 0 : times.getMin();
        zeroNanos = Math.abs(firstNanos) > TimeOrder.MAX_SPAN_NANOS ? firstNanos : 0;
        double first = Nanos.toSeconds(firstNanos - zeroNanos);
        double last = times.getCount() == 0 ? 1 : Nanos.toSeconds(times.getMax() - zeroNanos);
        double margin = Math.max(0.1, (last - first) * 0.015);
        time = new Axis(first - margin, last + margin, LEFT, RIGHT);
        // A rare wild error sits at the edge instead of flattening all the others.
        error = new Axis(
                Math.min(-65, 1.15 * quantile(errorsMillis, 0.01)),
                Math.max(65, 1.15 * quantile(errorsMillis, 0.99)),
                BOTTOM,
                TOP);
    }

    public static void write(Path path, String title, List<Strike> played, List<TimedNote> heard) {
        TimingPlot plot = new TimingPlot(title, played, heard);
        plot.drawHeading(title);
        plot.drawAxes();
        plot.drawTimeline();
        plot.drawErrors();
        plot.drawSpread();
        AtomicFile.write(path, plot.svg.finish().getBytes(StandardCharsets.UTF_8));
    }

    private void drawHeading(String title) {
        svg.text(LEFT, 46, Math.max(11, Math.min(24, 1900.0 / (title.length() + 1))), "start", INK, title);
        double[] sizes = Arrays.stream(errorsMillis).map(Math::abs).sorted().toArray();
        String summary = strikes.size() + " played, " + heard.size() + " heard";
        if (sizes.length > 0) {
            summary += String.format(
                    Locale.ROOT,
                    ". Half of the notes that came through are within %.1f ms, and 95%% within %.1f ms.",
                    quantile(sizes, 0.5),
                    quantile(sizes, 0.95));
        }
        svg.text(LEFT, 72, 14, "start", MUTED, summary);
        svg.text(LEFT, 112, 14, "start", INK, "Notes (a longer line is a louder note)");
        svg.text(LEFT, 298, 14, "start", INK, "Heard minus played, in ms (above zero is late)");
        svg.text(SPREAD_LEFT, 298, 14, "start", INK, "Distribution");
        long good = Arrays.stream(sizes).filter(size -> size <= 30).count();
        long fair = Arrays.stream(sizes).filter(size -> size <= 50).count() - good;
        drawShare(0, GOOD, good, "within 30 ms");
        drawShare(1, FAIR, fair, "30 to 50 ms");
        drawShare(2, POOR, sizes.length - good - fair, "over 50 ms");
        drawShare(3, INK, strikes.size() - sizes.length, "never heard");
    }

    private void drawShare(int row, String colour, long count, String meaning) {
        double y = 148 + 36 * row;
        double percent = 100.0 * count / Math.max(1, strikes.size());
        svg.text(SPREAD_LEFT + 74, y, 21, "end", colour, String.format(Locale.ROOT, "%.1f%%", percent));
        svg.text(SPREAD_LEFT + 84, y, 13, "start", MUTED, meaning);
    }

    private void drawAxes() {
        for (double[] panel : new double[][] {{LEFT, RIGHT}, {SPREAD_LEFT, SPREAD_RIGHT}}) {
            svg.rect(panel[0], TOP, panel[1], BOTTOM, "#f7f8fa");
            svg.rect(panel[0], error.at(50), panel[1], error.at(-50), "#fdf2d9");
            svg.rect(panel[0], error.at(30), panel[1], error.at(-30), "#dff3ec");
            svg.line(panel[0], error.at(0), panel[1], error.at(0), MUTED, 1);
        }
        for (double seconds : time.ticks(12)) {
            svg.line(time.at(seconds), 126, time.at(seconds), 266, GRID, 1);
            svg.line(time.at(seconds), TOP, time.at(seconds), BOTTOM + 5, GRID, 1);
            svg.text(time.at(seconds), BOTTOM + 20, 12, "middle", MUTED, Svg.label(seconds));
        }
        for (double millis : error.ticks(8)) {
            svg.line(LEFT - 5, error.at(millis), LEFT, error.at(millis), MUTED, 1);
            svg.text(LEFT - 9, error.at(millis) + 4, 12, "end", MUTED, (millis > 0 ? "+" : "") + Svg.label(millis));
        }
        svg.text((LEFT + RIGHT) / 2, BOTTOM + 44, 13, "middle", MUTED, "Time in seconds");
    }

    private void drawTimeline() {
        double width = Math.max(0.35, Math.min(2.5, 300.0 / (strikes.size() + 1)));
        svg.text(LEFT - 9, TIMELINE_Y - 26, 13, "end", PLAYED, "played");
        svg.text(LEFT - 9, TIMELINE_Y + 34, 13, "end", HEARD, "heard");
        for (Strike strike : strikes) {
            double x = xOf(strike.played());
            svg.line(x, TIMELINE_Y, x, TIMELINE_Y - lengthOf(strike.played()), PLAYED, width);
        }
        for (TimedNote note : heard) {
            svg.line(xOf(note), TIMELINE_Y, xOf(note), TIMELINE_Y + lengthOf(note), HEARD, width);
        }
        svg.line(LEFT, TIMELINE_Y, RIGHT, TIMELINE_Y, MUTED, 1);
    }

    private void drawErrors() {
        double radius = Math.max(1.6, Math.min(5, 45 / Math.sqrt(strikes.size() + 1.0)));
        if (errorsMillis.length < strikes.size()) {
            svg.text(LEFT - 9, NEVER_Y + 4, 12, "end", INK, "never");
        }
        for (Strike strike : strikes) {
            double x = xOf(strike.played());
            double millis = Nanos.toMillis(strike.errorNanos());
            if (strike.errorNanos() == Nanos.NEVER) {
                svg.line(x - radius, NEVER_Y - radius, x + radius, NEVER_Y + radius, INK, 1.2);
                svg.line(x - radius, NEVER_Y + radius, x + radius, NEVER_Y - radius, INK, 1.2);
            } else {
                svg.dot(x, error.at(millis), radius, colourOf(millis));
            }
        }
        if (quantile(errorsMillis, 0) < error.low() || quantile(errorsMillis, 1) > error.high()) {
            svg.text(RIGHT, 298, 12, "end", MUTED, "Errors beyond the scale are drawn at its edge");
        }
    }

    private void drawSpread() {
        // Bins of 2, 5 or 10 ms end at the bands' edges.
        double span = error.high() - error.low();
        double binMillis = span <= 160 && errorsMillis.length > 100 ? 2 : span <= 300 ? 5 : 10 * Math.ceil(span / 800);
        int firstBin = (int) Math.floor(error.low() / binMillis);
        int[] counts = new int[(int) Math.ceil(error.high() / binMillis) - firstBin];
        for (double millis : errorsMillis) {
            counts[(int) Math.max(0, Math.min(counts.length - 1, Math.floor(millis / binMillis) - firstBin))]++;
        }
        int most = Math.max(1, Arrays.stream(counts).max().orElse(1));
        Axis count = new Axis(0, most * 1.05, SPREAD_LEFT, SPREAD_RIGHT);
        for (int bin = 0; bin < counts.length; bin++) {
            double low = (firstBin + bin) * binMillis;
            double top = error.at(low + binMillis);
            if (counts[bin] > 0) {
                double bottom = Math.max(top + 1, error.at(low) - 0.6);
                svg.rect(SPREAD_LEFT, top, count.at(counts[bin]), bottom, colourOf(low + binMillis / 2));
            }
        }
        svg.text(SPREAD_LEFT, BOTTOM + 20, 12, "middle", MUTED, "0");
        svg.text(count.at(most), BOTTOM + 20, 12, "middle", MUTED, Integer.toString(most));
        String unit = "Notes in each " + Svg.label(binMillis) + " ms";
        svg.text((SPREAD_LEFT + SPREAD_RIGHT) / 2, BOTTOM + 44, 13, "middle", MUTED, unit);
    }

    private double xOf(TimedNote note) {
        return time.at(Nanos.toSeconds(note.timeNanos() - zeroNanos));
    }

    private static double lengthOf(TimedNote note) {
        return 6 + 62.0 * note.note().velocity() / 127;
    }

    private static String colourOf(double errorMillis) {
        return Math.abs(errorMillis) <= 30 ? GOOD : Math.abs(errorMillis) <= 50 ? FAIR : POOR;
    }

    private static double quantile(double[] sorted, double share) {
        return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
