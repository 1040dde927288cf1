package foretone.instrument.mallet;

import foretone.music.Height;
import foretone.music.Input;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A made-up timpanist: bars of varied rhythm and dynamics, in millimetres above a drum at zero. */
final class GeneratedPlayer {
    private static final long PERIOD_NANOS = 5 * Nanos.MILLISECOND;
    private static final double NOISE_MILLIMETRES = 0.15;

    /** Beats from one strike to the next. Over two beats the mallet marks the silent one with a dip. */
    private static final double[][] BARS = {
        {1, 1, 1, 1}, {1, 0.5, 0.5, 1, 1}, {2, 1, 1}, {1.5, 0.5, 1, 1}, {1, 1, 2}, {0.5, 0.5, 1, 0.5, 0.5, 1}
    };

    private final Random dice;
    private final List<Input> take = new ArrayList<>();
    private final long endNanos;
    private long nextNanos;
    private double startSeconds;
    private double height = 60;

    private GeneratedPlayer(long seed, double seconds) {
        dice = new Random(seed);
        endNanos = Nanos.ofSeconds(seconds);
    }

    static List<Input> take(long seed, double seconds) {
        GeneratedPlayer player = new GeneratedPlayer(seed, seconds);
        double beatSeconds = 0.58 + 0.12 * player.dice.nextDouble();
        while (player.nextNanos < player.endNanos) {
            player.playBar(beatSeconds);
        }
        return player.take;
    }

    private void playBar(double beatSeconds) {
        double level = 140 + 220 * dice.nextDouble();
        double accent = 1.2;
        for (double beats : BARS[dice.nextInt(BARS.length)]) {
            double seconds = beats * beatSeconds + 0.008 * dice.nextGaussian();
            double peak = level * accent * Math.sqrt(Math.min(beats, 1)) * (0.9 + 0.2 * dice.nextDouble());
            if (beats >= 2) {
                seconds /= 2;
                play(StrokeShape.soft(height, 0.8 * peak, 0.4 * peak, 0.55 * seconds, 0.45 * seconds, 1));
            }
            double fall = Math.min(0.3, 0.48 * seconds) * (0.9 + 0.2 * dice.nextDouble());
            double power = 2.1 + 0.6 * dice.nextDouble();
            play(StrokeShape.hard(height, peak, dice.nextGaussian(), seconds - fall, fall, power));
            accent = 1;
        }
    }

    private void play(StrokeShape shape) {
        long untilNanos = Math.min(endNanos, Nanos.ofSeconds(startSeconds + shape.seconds()));
        for (; nextNanos < untilNanos; nextNanos += PERIOD_NANOS) {
            double exact = shape.heightAt(Nanos.toSeconds(nextNanos) - startSeconds);
            take.add(new Height(nextNanos, 0, exact + NOISE_MILLIMETRES * dice.nextGaussian()));
        }
        startSeconds += shape.seconds();
        height = shape.end();
    }
}
