package foretone.instrument.tabla.listen;

/**
 * An onset is a rise in many bands above anything in the last 25 ms. Rises are ratios, so the level does not matter,
 * and a ring fills few bands, so a soft stroke shows above it.
 */
final class RiseOnsets implements Onsets {
    private static final int FRAME = 256;
    private static final int HOP = 64;
    private static final int BANDS = 24;
    private static final int LAG_FRAMES = 3;
    private static final int KEPT_FRAMES = 12;
    private static final double THRESHOLD = 0.3;
    private static final double ALLOWANCE = 0.3;
    private static final double MASKING = 1e-5;
    private static final double PEAK_DECAY = 0.99;

    /** About the rounding of 16 bits. */
    private static final double SILENCE = 1e-11;

    /** Two hands that land closer than this are one stroke. */
    private static final int MIN_GAP = Tape.samplesIn(45);

    private static final int LOOK_ON = 192;
    private static final double EDGE_SHARE = 0.2;

    private final Bands bands = new Bands(Spectrum.hann(FRAME, FRAME), BANDS, 900);
    private final double[][] earlier = new double[KEPT_FRAMES][BANDS];
    private double peak;
    private long trigger = -MIN_GAP;
    private boolean isAbove;

    @Override
    public long onSample(Tape tape) {
        if (tape.end() % HOP != 0) {
            return NONE;
        }
        boolean wasAbove = isAbove;
        isAbove = rise(bands.power(tape.cut(tape.end() - FRAME, FRAME), 0)) > THRESHOLD;
        if (isAbove && !wasAbove && tape.end() - trigger >= MIN_GAP) {
            trigger = tape.end();
        }
        return tape.end() == trigger + LOOK_ON ? edge(tape) : NONE;
    }

    private double rise(double[] now) {
        System.arraycopy(earlier, 0, earlier, 1, KEPT_FRAMES - 1);
        earlier[0] = now;
        peak *= PEAK_DECAY;
        for (double power : now) {
            peak = Math.max(peak, power);
        }
        double floor = SILENCE + MASKING * peak;
        double sum = 0;
        for (int band = 0; band < BANDS; band++) {
            double before = 0;
            for (int age = LAG_FRAMES; age < KEPT_FRAMES; age++) {
                before = Math.max(before, earlier[age][band]);
            }
            sum += Math.max(0, Math.log((now[band] + floor) / (before + floor)) - ALLOWANCE);
        }
        return sum / BANDS;
    }

    /** The first steep sample, which places the onset far better than a frame does. */
    private long edge(Tape tape) {
        long from = trigger - FRAME;
        double before = steepest(tape, from - FRAME, from);
        double level = before + EDGE_SHARE * (steepest(tape, from, tape.end()) - before);
        for (long at = from; at < tape.end() && level > before; at++) {
            if (Math.abs(tape.at(at) - tape.at(at - 1)) >= level) {
                return Math.max(0, at);
            }
        }
        return Math.max(0, trigger - FRAME / 3);
    }

    private static double steepest(Tape tape, long from, long to) {
        double most = 0;
        for (long at = from; at < to; at++) {
            most = Math.max(most, Math.abs(tape.at(at) - tape.at(at - 1)));
        }
        return most;
    }
}
