package foretone.instrument.mallet;

import foretone.music.Height;
import foretone.music.Nanos;
import foretone.music.TimedNote;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A scripted performance whose strike times are known. Its curves are not those that the prior is made from. */
final class Take {
    final List<Height> heights = new ArrayList<>();
    final List<Double> strikeSeconds = new ArrayList<>();
    private final Random dice = new Random(5);
    private final double hertz;
    private final double noise;
    private double seconds;
    private double height;

    Take(double hertz, double noise) {
        this.hertz = hertz;
        this.noise = noise;
        rest(0.3);
    }

    static Take usual() {
        return new Take(200, 0.1);
    }

    Take rest(double length) {
        double level = height;
        return move(length, phase -> level);
    }

    Take glide(double to, double length) {
        double from = height;
        return move(length, phase -> from + (to - from) * phase * phase * (3 - 2 * phase));
    }

    Take tremble(double size, double length) {
        double level = height;
        return move(length, phase -> level + size * Math.sin(2 * Math.PI * 9 * length * phase));
    }

    /** Strokes that fall ever faster, which a quadratic expects too late. */
    Take strokes(int count, double peak, double length) {
        for (int i = 0; i < count; i++) {
            double top = peak * (0.9 + 0.2 * dice.nextDouble());
            glide(top, 0.55 * length);
            move(0.45 * length, phase -> top * (1 - phase * phase * (0.3 + 0.7 * phase * phase)));
            strikeSeconds.add(seconds);
        }
        return this;
    }

    Take roll(int count, double peak, double perSecond) {
        for (int i = 0; i < count; i++) {
            move(1 / perSecond, phase -> 4 * peak * phase * (1 - phase));
            strikeSeconds.add(seconds);
        }
        return this;
    }

    /** Strokes that pass through the surface and turn below it. */
    Take airStrokes(int count, double peak, double length) {
        for (int i = 0; i < count; i++) {
            double top = peak * (0.9 + 0.2 * dice.nextDouble());
            glide(top, 0.6 * length);
            strikeSeconds.add(seconds + 0.4 * length * 2 / 3);
            move(0.4 * length, phase -> top * (1 + 2 * Math.cos(Math.PI * phase)) / 3);
        }
        return this;
    }

    List<Height> mapped(DoubleUnaryOperator change) {
        return heights.stream()
                .map(sample -> new Height(sample.timeNanos(), 0, change.applyAsDouble(sample.height())))
                .toList();
    }

    /** For each strike, how late the nearest note is. */
    List<Double> errorsMillis(List<TimedNote> notes) {
        List<Double> errors = new ArrayList<>();
        for (double strike : strikeSeconds) {
            double nearest = Double.POSITIVE_INFINITY;
            for (TimedNote note : notes) {
                double error = Nanos.toMillis(note.timeNanos()) - 1000 * strike;
                nearest = Math.abs(error) < Math.abs(nearest) ? error : nearest;
            }
            errors.add(nearest);
        }
        return errors;
    }

    double meanErrorMillis(List<TimedNote> notes, int from, int to) {
        return errorsMillis(notes).subList(from, to).stream()
                .mapToDouble(error -> Math.min(Math.abs(error), 100))
                .average()
                .orElseThrow();
    }

    private Take move(double length, DoubleUnaryOperator curve) {
        while (heights.size() / hertz < seconds + length) {
            double at = heights.size() / hertz;
            double exact = curve.applyAsDouble((at - seconds) / length);
            heights.add(new Height(Nanos.ofSeconds(at), 0, exact + noise * dice.nextGaussian()));
        }
        seconds += length;
        height = curve.applyAsDouble(1);
        return this;
    }
}
