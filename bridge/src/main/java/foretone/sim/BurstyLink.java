package foretone.sim;

import foretone.music.Nanos;
import java.util.random.RandomGenerator;

/** A link that drops out now and then: spells of loss and of none alternate, each of exponential length. */
public final class BurstyLink implements Link {
    private final double lossNanos;
    private final double clearNanos;
    private final RandomGenerator random;
    private boolean isLosing = true;
    private long turnNanos = Nanos.LONG_AGO;

    /** Over a long time, {@code share} of all packets are lost; it is above 0 and below 1. */
    public BurstyLink(double share, long meanBurstNanos, RandomGenerator random) {
        lossNanos = (double) meanBurstNanos;
        clearNanos = Math.min(1e15, meanBurstNanos * (1 - share) / share);
        this.random = random;
    }

    @Override
    public long delayNanos(long sentNanos) {
        turnNanos = turnNanos == Nanos.LONG_AGO ? sentNanos : turnNanos;
        while (sentNanos >= turnNanos) {
            isLosing = !isLosing;
            turnNanos += 1 + Math.round((isLosing ? lossNanos : clearNanos) * random.nextExponential());
        }
        return isLosing ? Nanos.NEVER : 0;
    }
}
