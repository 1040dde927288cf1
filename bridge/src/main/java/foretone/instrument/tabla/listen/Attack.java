package foretone.instrument.tabla.listen;

import java.util.Arrays;

/**
 * The first 50 ms of a stroke.
 *
 * @param heard as it came in
 * @param own without the ring of earlier strokes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Attack(float[] heard, float[] own) {
    static final int LEAD = 64;
    static final int AFTER_ONSET = 1152;
    static final int LENGTH = LEAD + AFTER_ONSET;

    private static final double TOUCH_SHARE = 0.15;
    private static final int SLOWEST_RISE = Tape.samplesIn(12);

    static Attack at(Tape tape, long onset) {
        float[] sound = tape.cut(onset - LEAD - Ring.PAST, Ring.PAST + LENGTH);
        return new Attack(Arrays.copyOfRange(sound, Ring.PAST, sound.length), Ring.remove(sound));
    }

    /** How much later the stroke really lands, if this began with only the touch of a finger; otherwise 0. */
    int falseStart() {
        double peak = 0;
        for (float sample : own) {
            peak = Math.max(peak, Math.abs(sample));
        }
        int landing = 0;
        while (Math.abs(own[landing]) < TOUCH_SHARE * peak) {
            landing++;
        }
        return landing - LEAD > SLOWEST_RISE ? landing - LEAD : 0;
    }

    double power() {
        return Math.min(Tape.power(heard, 0, LENGTH), Tape.power(own, 0, LENGTH));
    }
}
