package foretone.io.midi;

/** The notes and pedals that a stream of messages has left down. */
final class Held {
    /** Some synthesizers want a release for each time that a key was struck. */
    private static final int MAX_STACKED = 3;

    private static final int KEYS = 16 * 128;

    /** The most releases that can be owed at once: every key, and four pedals a channel in two steps. */
    static final int MAX_OWED = KEYS * MAX_STACKED + 16 * 4 * 2;

    /** The keys, then the controllers. A pedal counts 1 when half down and 2 when down. */
    private final int[] depths = new int[2 * KEYS];

    void apply(int message) {
        int slot = slotOf(message);
        if (slot >= 0) {
            depths[slot] = depthAfter(message, depths[slot]);
        }
    }

    boolean isLiftedBy(int message) {
        int slot = slotOf(message);
        return slot >= 0 && depthAfter(message, depths[slot]) < depths[slot];
    }

    /** Whether this message is for a key or pedal that is now all the way up. */
    boolean isUp(int message) {
        int slot = slotOf(message);
        return slot >= 0 && depths[slot] == 0;
    }

    /** Lifts the notes, then the pedals. False when the sink took only some; the rest stay held. */
    boolean releaseInto(Outbox.Sink sink) {
        for (int slot = 0; slot < depths.length; slot++) {
            while (depths[slot] > 0) {
                int kind = slot < KEYS ? Message.NOTE_OFF : Message.CONTROL;
                int release = Message.of(kind | (slot % KEYS / 128), slot % 128, 0);
                if (!sink.write(release, Outbox.AT_ONCE)) {
                    return false;
                }
                apply(release);
            }
        }
        return true;
    }

    private static int slotOf(int message) {
        int key = (Message.status(message) & 0x0F) * 128 + Message.data1(message);
        if (Message.isPedal(message)) {
            return KEYS + key;
        }
        return Message.kind(message) == Message.NOTE_ON || Message.kind(message) == Message.NOTE_OFF ? key : -1;
    }

    private static int depthAfter(int message, int depth) {
        if (Message.isPedal(message)) {
            return Message.data2(message) >= 64 ? 2 : Math.min(1, Message.data2(message));
        }
        return Message.isRelease(message) ? Math.max(0, depth - 1) : Math.min(MAX_STACKED, depth + 1);
    }
}
