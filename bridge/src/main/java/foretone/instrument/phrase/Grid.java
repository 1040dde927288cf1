package foretone.instrument.phrase;

/** The even steps that the latest strokes fall on. Fitted over many strokes, it is steadier than any one of them. */
final class Grid {
    private static final int STEPS = 100;
    private static final double SHORTEST_SECONDS = 0.1;
    private static final double RATIO = 1.012;
    private static final double FAST_GAP_SECONDS = 0.22;
    private static final double KEEP = 0.88;
    private static final double STRENGTH_KEEP = 0.8;

    /** One resonator for each length of step: the fading sum of the strokes' phases, seen from the last stroke. */
    private final double[] cosines = new double[STEPS];

    private final double[] sines = new double[STEPS];
    private final double[] strengths = new double[STEPS];
    private double lastSeconds = Double.NaN;
    private double stepSeconds = SHORTEST_SECONDS;
    private double anchorSeconds;

    /** From 0 for strokes at random to 1 for strokes exactly on the steps. */
    private double firmness;

    /** Slow strokes fit many grids and need none, and neither do those of a known pattern, whose chance is given. */
    void hear(double atSeconds, double usualGapSeconds, double patternChance) {
        double gapSeconds = Double.isNaN(lastSeconds) ? 0 : atSeconds - lastSeconds;
        lastSeconds = atSeconds;
        int best = 0;
        double seconds = SHORTEST_SECONDS;
        stepSeconds = seconds;
        for (int i = 0; i < STEPS; i++, seconds *= RATIO) {
            double cos = Fast.cosOfTurns(gapSeconds / seconds);
            double sin = Fast.cosOfTurns(gapSeconds / seconds - 0.25);
            double turned = KEEP * (cosines[i] * cos - sines[i] * sin);
            sines[i] = KEEP * (cosines[i] * sin + sines[i] * cos);
            cosines[i] = turned + 1;
            strengths[i] = STRENGTH_KEEP * strengths[i] + length(i);
            if (strengths[i] > strengths[best]) {
                best = i;
                stepSeconds = seconds;
            }
        }
        anchorSeconds = atSeconds - stepSeconds * Math.atan2(sines[best], cosines[best]) / (2 * Math.PI);
        double need = (1 - patternChance) * Math.max(0, Math.min(1, 2 - usualGapSeconds / FAST_GAP_SECONDS));
        firmness = need * length(best) * (1 - KEEP);
    }

    /** The time of a step, counted from the one nearest to the last stroke. */
    double seconds(int step) {
        return anchorSeconds + step * stepSeconds;
    }

    /** A time drawn towards the nearest step. One halfway between two stays, since it may be at double speed. */
    double drawn(double atSeconds, double pull) {
        double sin = Fast.cosOfTurns((atSeconds - anchorSeconds) / stepSeconds - 0.25);
        return atSeconds - pull * firmness * sin * stepSeconds / (2 * Math.PI);
    }

    private double length(int i) {
        return Math.sqrt(cosines[i] * cosines[i] + sines[i] * sines[i]);
    }
}
