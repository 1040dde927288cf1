package foretone.instrument.mallet;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Examples from generated strokes of many shapes and speeds, which stand in until the player's own are nearer. */
final class Prior {
    private static final int STROKES = 120;
    private static final double PERIOD_SECONDS = 0.006;
    private static final double LONGEST_FALL_SECONDS = 0.45;
    private static final double POWER = 2.2;
    private static final double POWER_RANGE = 1.2;
    private static final double NOISE = 0.001;
    private static final double DIP_SHARE = 0.3;

    private final List<Example> examples = new ArrayList<>();
    private final Track track = new Track();
    private final Descent descent = new Descent();
    private final float[] moment = new float[Features.COUNT];
    private final StrikeDetector detector;
    private final Features features;
    private double seconds;

    private Prior(boolean isAir) {
        detector = new StrikeDetector(track, isAir);
        features = new Features(track, detector);
    }

    static List<Example> examples(boolean isAir) {
        Prior prior = new Prior(isAir);
        Random dice = new Random(1);
        double from = 0;
        for (int i = 0; i < STROKES; i++) {
            double evenness = (double) i / STROKES;
            double fall = LONGEST_FALL_SECONDS * Math.pow(0.035 / LONGEST_FALL_SECONDS, evenness * evenness);
            double rise = fall * (0.9 + dice.nextDouble());
            double power = POWER + POWER_RANGE * (dice.nextDouble() - 0.3) * Math.min(1, fall / 0.2);
            StrokeShape shape;
            if (fall > 0.15 && dice.nextDouble() < DIP_SHARE) {
                shape = StrokeShape.soft(from, 1, 0.25 + 0.4 * dice.nextDouble(), rise, fall, 1);
            } else if (isAir) {
                shape = StrokeShape.soft(from, 1, -0.05 - 0.5 * dice.nextDouble(), rise, 1.3 * fall, power / 2);
            } else {
                shape = StrokeShape.hard(from, 1, 0, rise, fall, power);
            }
            prior.play(shape, dice);
            from = shape.end();
        }
        return prior.examples;
    }

    private void play(StrokeShape shape, Random dice) {
        for (double t = 0; t < shape.seconds(); t += PERIOD_SECONDS) {
            seconds += PERIOD_SECONDS;
            track.add(seconds, shape.heightAt(t) + NOISE * dice.nextGaussian());
            int before = detector.descent();
            Strike strike = detector.update();
            if (detector.descent() != before) {
                descent.end(strike, examples::add);
            }
            if (detector.isLifted() && features.describe(moment)) {
                descent.add(seconds, moment);
            }
        }
    }
}
