package foretone.instrument.tabla.listen;

import java.util.Arrays;

/** TablaNet's onsets: a frame with three times the energy of the one before, followed by a fall. */
final class PaperOnsets implements Onsets {
    /** As long as the paper's 512 samples at 44.1 kHz. */
    static final int FRAME = 256;

    private static final int HOP = FRAME / 2;
    private static final int MIN_GAP = Tape.samplesIn(48);
    private static final double SILENCE = 1e-9;

    private final Spectrum spectrum = Spectrum.hamming(FRAME);
    private double previous;
    private long candidate = NONE;
    private long last = -MIN_GAP;

    @Override
    public long onSample(Tape tape) {
        if (tape.end() % HOP != 0) {
            return NONE;
        }
        double energy = Arrays.stream(spectrum.power(tape.cut(tape.end() - FRAME, FRAME), 0))
                .sum();
        long found = NONE;
        if (candidate != NONE && energy < previous) {
            found = candidate;
            last = candidate;
            candidate = NONE;
        } else if (candidate != NONE && tape.end() - candidate > MIN_GAP) {
            candidate = NONE;
        } else if (candidate == NONE && energy > 3 * previous + SILENCE && tape.end() - HOP - last >= MIN_GAP) {
            candidate = tape.end() - HOP;
        }
        previous = energy;
        return found;
    }
}
