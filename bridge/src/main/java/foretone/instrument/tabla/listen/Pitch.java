package foretone.instrument.tabla.listen;

import java.util.Arrays;

/** The pitch of the newest stroke, and then how its bass slides, until that fades or the next stroke comes. */
final class Pitch {
    static final int HOP = Tape.samplesIn(20);

    private static final int FRAME = Attack.AFTER_ONSET;
    private static final double LOWEST_HZ = 55;
    private static final double HIGHEST_BAYAN_HZ = 200;
    private static final double HIGHEST_HZ = 1200;

    /** A partial this far below the strongest can still be the fundamental. */
    private static final double FUNDAMENTAL_SHARE = 0.08;

    /** A slap has less than this of its power in any one bin. */
    private static final double TONE_SHARE = 0.04;

    private static final double FADED_SHARE = 0.01;
    /** A partial rings if this much of its power is left in the frame's second half. */
    private static final double RINGING_SHARE = 0.3;

    private static final int HALF = 640;
    private static final double OVERTONE_SHARE = 0.005;
    private static final double MAX_STEP = 1.2;
    private static final int MAX_HOPS = 40;

    private final Spectrum spectrum = Spectrum.hann(FRAME, 2048);
    private final Spectrum halves = Spectrum.hann(HALF, 2048);
    private double firstHz;
    private double bassHz;
    private double firstPower;
    private int hopsLeft;

    /** From the lowest partial that is strong and rings; NaN for a stroke that has none. */
    double begin(Attack attack) {
        double[] power = spectrum.power(attack.own(), Attack.LEAD);
        double[] heard = spectrum.power(attack.heard(), Attack.LEAD);
        double strongest = power[strongest(power, LOWEST_HZ, HIGHEST_HZ)];
        hopsLeft = 0;
        if (strongest <= TONE_SHARE * Arrays.stream(power).sum()) {
            return Double.NaN;
        }
        double[] early = halves.power(attack.own(), Attack.LEAD);
        double[] late = halves.power(attack.own(), Attack.LENGTH - HALF);
        for (int bin = binOf(LOWEST_HZ); bin <= binOf(HIGHEST_HZ); bin++) {
            if (isPeak(power, bin)
                    && late[bin] >= RINGING_SHARE * early[bin]
                    && Math.min(power[bin], 4 * heard[bin]) >= FUNDAMENTAL_SHARE * strongest) {
                firstHz = hertz(power, bin);
                bassHz = firstHz;
                firstPower = power[bin];
                hopsLeft = firstHz <= HIGHEST_BAYAN_HZ ? MAX_HOPS : 0;
                return fundamental(power, firstHz, OVERTONE_SHARE * firstPower);
            }
        }
        return Double.NaN;
    }

    /** A stroke on the rim leaves the dayan's fundamental out, and the spacing of the overtones gives it. */
    private double fundamental(double[] power, double partialHz, double least) {
        for (int number = 2; number <= 4 && partialHz / number > HIGHEST_BAYAN_HZ; number++) {
            double nextHz = partialHz * (number + 1) / number;
            int bin = strongest(power, 0.95 * nextHz, 1.05 * nextHz);
            if (isPeak(power, bin) && power[bin] >= least) {
                return (partialHz + hertz(power, bin)) / (2 * number + 1);
            }
        }
        return partialHz;
    }

    void end() {
        hopsLeft = 0;
    }

    /** Call it every {@link #HOP}. Semitones from the first pitch, or NaN once there is nothing to follow. */
    double slide(Tape tape) {
        if (hopsLeft == 0) {
            return Double.NaN;
        }
        double[] power = spectrum.power(tape.cut(tape.end() - FRAME, FRAME), 0);
        int bin = strongest(power, Math.max(LOWEST_HZ, bassHz / MAX_STEP), Math.min(HIGHEST_HZ, bassHz * MAX_STEP));
        if (!isPeak(power, bin) || power[bin] < FADED_SHARE * firstPower) {
            end();
            return Double.NaN;
        }
        hopsLeft--;
        bassHz = hertz(power, bin);
        return 12 * Math.log(bassHz / firstHz) / Math.log(2);
    }

    private int binOf(double hertz) {
        return (int) Math.round(hertz / spectrum.binHz());
    }

    private int strongest(double[] power, double fromHz, double toHz) {
        int best = binOf(fromHz);
        for (int bin = best; bin <= binOf(toHz); bin++) {
            best = power[bin] > power[best] ? bin : best;
        }
        return best;
    }

    private static boolean isPeak(double[] power, int bin) {
        return power[bin] > power[bin - 1] && power[bin] > power[bin + 1];
    }

    private double hertz(double[] power, int bin) {
        double below = Math.log(power[bin - 1] / power[bin] + 1e-12);
        double above = Math.log(power[bin + 1] / power[bin] + 1e-12);
        return (bin + 0.5 * (below - above) / (below + above)) * spectrum.binHz();
    }
}
