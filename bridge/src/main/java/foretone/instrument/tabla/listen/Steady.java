package foretone.instrument.tabla.listen;

import java.util.Arrays;

/** Tells noise and hum that have just been switched on from a stroke, whose sound changes. */
final class Steady {
    private static final int PARTS = 3;
    private static final double SPREAD = 1.8;
    private static final int FINE_PARTS = 9;
    private static final double FINE_SPREAD = 2.5;
    private static final double SWITCHED_ON = 2;

    /** A whole cycle of the mains, at 50 and at 60 Hz. */
    private static final int[] MAINS_CYCLES = {Tape.RATE_HZ / 50, Tape.RATE_HZ / 60};

    private Steady() {}

    static boolean isAt(Tape tape, long onset) {
        float[] sound = tape.cut(onset, Attack.AFTER_ONSET);
        return isLevel(sound, tape.cut(onset - sound.length / PARTS, sound.length / PARTS))
                || (onset < Ring.PAST && isHum(sound));
    }

    /** Judged on the slope, in which a stroke's click stands out. */
    private static boolean isLevel(float[] sound, float[] before) {
        double[] parts = sortedSlopes(sound, PARTS);
        double[] fine = sortedSlopes(sound, FINE_PARTS);
        double earlier = 0;
        for (int i = 1; i < before.length; i++) {
            earlier += Math.pow(before[i] - before[i - 1], 2);
        }
        // A soft stroke barely shows in noise that was there already, and is a stroke all the same.
        boolean isSwitchedOn = parts[PARTS - 1] < SPREAD * parts[0] && parts[0] > SWITCHED_ON * earlier;
        // Two hands can fill the thirds evenly too, but their clicks show in finer parts.
        return isSwitchedOn && (fine[FINE_PARTS - 1] < FINE_SPREAD * fine[0] || isHum(sound));
    }

    private static double[] sortedSlopes(float[] sound, int count) {
        double[] parts = new double[count];
        for (int i = 1; i < sound.length; i++) {
            parts[i * count / sound.length] += Math.pow(sound[i] - sound[i - 1], 2);
        }
        Arrays.sort(parts);
        return parts;
    }

    /** Enough by itself only at the start, since later on a stroke may be much softer than the hum under it. */
    private static boolean isHum(float[] sound) {
        int from = Attack.LEAD;
        for (int cycle : MAINS_CYCLES) {
            double change = 0;
            for (int i = from + cycle; i < sound.length; i++) {
                change += Math.pow(sound[i] - sound[i - cycle], 2) / (sound.length - from - cycle);
            }
            if (change < 0.05 * Tape.power(sound, from, sound.length)) {
                return true;
            }
        }
        return false;
    }
}
