package foretone.instrument.mallet;

/**
 * One generated lift and fall.
 *
 * @param power above 2 the fall starts gently and ends in a whip
 * @param isHard whether the fall ends at full speed, as on a drum, or eases out, as in a dip or in the air
 */
record StrokeShape(
        double start, double peak, double end, double riseSeconds, double fallSeconds, double power, boolean isHard) {
    static StrokeShape hard(double start, double peak, double end, double rise, double fall, double power) {
        return new StrokeShape(start, peak, end, rise, fall, power, true);
    }

    static StrokeShape soft(double start, double peak, double end, double rise, double fall, double power) {
        return new StrokeShape(start, peak, end, rise, fall, power, false);
    }

    double seconds() {
        return riseSeconds + fallSeconds;
    }

    double heightAt(double seconds) {
        if (seconds < riseSeconds) {
            double phase = seconds / riseSeconds;
            boolean isRebound = Math.abs(start) < 0.05 * peak;
            return start + (peak - start) * (isRebound ? Math.sin(Math.PI / 2 * phase) : ease(phase));
        }
        double phase = Math.min(1, (seconds - riseSeconds) / fallSeconds);
        // The square keeps the top round whatever the power.
        double fallen =
                isHard ? 0.5 * phase * phase + 0.5 * Math.pow(phase, 2 * power - 2) : ease(Math.pow(phase, power));
        return peak + (end - peak) * fallen;
    }

    private static double ease(double phase) {
        return (1 - Math.cos(Math.PI * phase)) / 2;
    }
}
