package foretone.instrument.mallet;

/** What one mallet's latest strikes say about when the next will come. */
final class Rhythm {
    private static final int KEPT = 8;

    /** An earlier interval has a say only if it would put the strike about this near to where motion puts it. */
    private static final double REACH_SECONDS = 0.07;

    private static final double FADE = 0.8;

    private final double[] intervalSeconds = new double[KEPT];
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private int count;

    void add(double strikeSeconds) {
        if (Double.isFinite(lastSeconds)) {
            System.arraycopy(intervalSeconds, 0, intervalSeconds, 1, KEPT - 1);
            intervalSeconds[0] = strikeSeconds - lastSeconds;
            count = Math.min(count + 1, KEPT);
        }
        lastSeconds = strikeSeconds;
    }

    /** How much later than the expected time a repeat of a recent interval would fall, in reaches; 0 if none fits. */
    float pull(double expectedSeconds) {
        double sum = 0;
        double total = 0.3;
        double recency = 1;
        for (int i = 0; i < count; i++) {
            double miss = (lastSeconds + intervalSeconds[i] - expectedSeconds) / REACH_SECONDS;
            double fit = Math.max(0, 1 - miss * miss / 6);
            sum += recency * fit * fit * miss;
            total += recency * fit * fit;
            recency *= FADE;
        }
        return (float) (sum / total);
    }

    float logSinceStrike(double nowSeconds) {
        return (float) Math.log(0.05 + Math.max(0, Math.min(nowSeconds - lastSeconds, 2)));
    }
}
