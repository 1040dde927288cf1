package foretone.room;

import foretone.music.Nanos;
import java.net.InetSocketAddress;
import java.util.BitSet;

/** One way by which a peer's packets arrive, and how well it does. Shares are over the last few hundred packets. */
final class Route {
    private static final double DELAY_GAIN = 1.0 / 16;
    private static final int SHARE_PACKETS = 256;

    private final InetSocketAddress address;
    private final boolean isRelay;
    private final BitSet arrived = new BitSet(SHARE_PACKETS);
    private final BitSet won = new BitSet(SHARE_PACKETS);
    private long firstSequence = -1;
    private long highestSequence = -1;
    private long heardNanos = Nanos.LONG_AGO;
    private double delayNanos;
    private double jitterNanos;

    Route(InetSocketAddress address, boolean isRelay) {
        this.isRelay = isRelay;
        this.address = address;
    }

    InetSocketAddress address() {
        return address;
    }

    boolean isRelay() {
        return isRelay;
    }

    boolean isAlive(long nowNanos) {
        return nowNanos - heardNanos < Room.SILENCE_NANOS;
    }

    long heardNanos() {
        return heardNanos;
    }

    void onPacket(long sequence, long transitNanos, boolean isFirstCopy, long nowNanos) {
        if (firstSequence < 0) {
            firstSequence = sequence;
            highestSequence = sequence;
            delayNanos = (double) transitNanos;
        }
        for (long next = Math.max(highestSequence + 1, sequence - SHARE_PACKETS + 1); next <= sequence; next++) {
            arrived.clear(slot(next));
            won.clear(slot(next));
        }
        highestSequence = Math.max(highestSequence, sequence);
        if (highestSequence - sequence >= SHARE_PACKETS || arrived.get(slot(sequence))) {
            return;
        }
        arrived.set(slot(sequence));
        won.set(slot(sequence), isFirstCopy);
        heardNanos = nowNanos;
        jitterNanos += DELAY_GAIN * (Math.abs(transitNanos - delayNanos) - jitterNanos);
        delayNanos += DELAY_GAIN * (transitNanos - delayNanos);
    }

    /** Loss is judged up to this route's own newest packet, and wins up to the newest that any route brought. */
    RouteStatus status(long newestSequence, long nowNanos) {
        long expected = Math.min(SHARE_PACKETS, highestSequence - firstSequence + 1);
        long oldestRace = Math.max(firstSequence, newestSequence - SHARE_PACKETS + 1);
        int wins = 0;
        for (long sequence = oldestRace; sequence <= highestSequence; sequence++) {
            wins += won.get(slot(sequence)) ? 1 : 0;
        }
        return new RouteStatus(
                address,
                isRelay,
                isAlive(nowNanos),
                delayNanos / Nanos.MILLISECOND,
                jitterNanos / Nanos.MILLISECOND,
                Math.max(0, 1 - (double) arrived.cardinality() / expected),
                (double) wins / Math.max(1, newestSequence - oldestRace + 1));
    }

    private static int slot(long sequence) {
        return (int) (sequence & (SHARE_PACKETS - 1));
    }
}
