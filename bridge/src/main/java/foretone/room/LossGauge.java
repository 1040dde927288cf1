package foretone.room;

import java.util.BitSet;

/** How many of a sender's latest packets never came. */
final class LossGauge {
    private static final int PACKETS = 256;

    private final BitSet missing = new BitSet(PACKETS);
    private long highest = -1;

    void onPacket(long sequence) {
        if (highest >= 0) {
            for (long skipped = sequence - 1; skipped > highest && sequence - skipped < PACKETS; skipped--) {
                missing.set(Math.floorMod(skipped, PACKETS));
            }
        }
        highest = Math.max(highest, sequence);
        if (highest - sequence < PACKETS) {
            missing.clear(Math.floorMod(sequence, PACKETS));
        }
    }

    int percent() {
        return 100 * missing.cardinality() / PACKETS;
    }
}
