package foretone.instrument.mallet;

/** Drops a lone sample that leaps far beyond the mallet's recent steps, as when a tracker grabs something else. */
final class SpikeFilter {
    private static final double LEAP_IN_STEPS = 10;
    private static final double FADE_PER_SAMPLE = 0.998;

    private double lastHeight = Double.NaN;
    private double largestStep;
    private boolean wasDropped;

    boolean accepts(double height) {
        double step = Double.isNaN(lastHeight) ? 0 : Math.abs(height - lastHeight);
        // A second leap in a row is real.
        wasDropped = !wasDropped && largestStep > 0 && step > LEAP_IN_STEPS * largestStep;
        if (!wasDropped) {
            lastHeight = height;
            largestStep = Math.max(step, largestStep * FADE_PER_SAMPLE);
        }
        return !wasDropped;
    }
}
