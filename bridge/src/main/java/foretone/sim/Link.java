package foretone.sim;

import foretone.music.Nanos;
import java.util.random.RandomGenerator;

/** One direction of a simulated route. */
@FunctionalInterface
public interface Link {
    /** How long a packet sent now takes, or {@link Nanos#NEVER} if it is lost. Times never decrease between calls. */
    long delayNanos(long sentNanos);

    static Link steady(long delayNanos) {
        return sentNanos -> delayNanos;
    }

    default Link plus(Link other) {
        return sentNanos -> Math.min(Nanos.NEVER, delayNanos(sentNanos) + other.delayNanos(sentNanos));
    }

    /** Loses each packet with this chance. */
    static Link lossy(double share, RandomGenerator random) {
        return sentNanos -> random.nextDouble() < share ? Nanos.NEVER : 0;
    }

    /** Adds an exponentially distributed wait with this mean, as a queue does. Packets overtake each other. */
    static Link jittery(long meanNanos, RandomGenerator random) {
        return sentNanos -> Math.round(meanNanos * random.nextExponential());
    }
}
