package foretone.instrument.mallet;

/**
 * Keeps the search off the way from a height to its datagram. Between samples, the local model is fitted where this
 * mallet's next moment is expected; a moment that lands elsewhere gets a fit of its own. No future sample is used.
 */
final class Lookahead {
    /** A squared distance well inside the neighbourhood that a fit is made from. */
    private static final double CLOSE = 0.08;

    private static final float STEP_GAIN = 0.5f;

    private final LocalModel local;
    private final LocalFit fit = new LocalFit();
    private final float[] expected = new float[Features.COUNT];
    private final float[] last = new float[Features.COUNT];
    private final float[] step = new float[Features.COUNT];
    private boolean isFollowing;
    private boolean isOwed;
    private boolean isPrepared;

    Lookahead(LocalModel local) {
        this.local = local;
    }

    /** The fit for a moment. It is valid until the next call of either method. */
    LocalFit fitFor(float[] moment) {
        // The answer must not depend on whether there was time between the samples.
        prepare();
        boolean isAsExpected = isFollowing && ExampleBank.distance(moment, expected) < CLOSE;
        if (!(isAsExpected && isPrepared)) {
            local.fit(moment, fit);
        }
        for (int f = 0; f < Features.COUNT; f++) {
            step[f] = isFollowing ? step[f] + STEP_GAIN * (moment[f] - last[f] - step[f]) : 0;
            last[f] = moment[f];
            expected[f] = moment[f] + step[f];
        }
        // A slow or noisy sensor is seldom where it was expected, and preparing would only double the work.
        isOwed = isAsExpected;
        isPrepared = false;
        isFollowing = true;
        return fit;
    }

    boolean isOwed() {
        return isOwed;
    }

    void prepare() {
        if (isOwed) {
            local.fit(expected, fit);
            isOwed = false;
            isPrepared = true;
        }
    }

    /** A sample has passed without a fit. */
    void forget() {
        isFollowing = false;
        isOwed = false;
    }
}
