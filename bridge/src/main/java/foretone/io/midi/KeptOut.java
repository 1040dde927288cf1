package foretone.io.midi;

import foretone.music.Nanos;

/** An outbox and the keeper of the port that drains it. */
final class KeptOut implements MidiOut, Keeper.Owner {
    private static final int LOOKS_BETWEEN_REPORTS = 20;

    private final Outbox outbox;
    private final Keeper<Outbox> keeper;
    private long reportedDrops;
    private int quietLooks;
    private boolean isClosed;

    KeptOut(Outbox outbox, Keeper<Outbox> keeper) {
        this.outbox = outbox;
        this.keeper = keeper;
    }

    @Override
    public long leadNanos() {
        return outbox.leadNanos();
    }

    @Override
    public void send(int status, int data1, int data2, long atNanos) {
        // One wild time must not hold up everything behind it.
        long latestNanos = System.nanoTime() + outbox.leadNanos() + 2 * Nanos.SECOND;
        outbox.offer(status, data1, data2, Math.max(Outbox.AT_ONCE, Math.min(atNanos, latestNanos)));
    }

    @Override
    public String description() {
        return keeper.description();
    }

    @Override
    public synchronized void close() {
        if (!isClosed) {
            isClosed = true;
            outbox.beginClosing();
            Waits.despiteInterrupt(() -> outbox.awaitSilence(Nanos.SECOND));
            keeper.close();
        }
    }

    @Override
    public void onLost() {
        outbox.disconnect();
    }

    @Override
    public void onLook() {
        long drops = outbox.dropped();
        if (quietLooks > 0) {
            quietLooks--;
        } else if (drops > reportedDrops) {
            keeper.tell("could not take " + (drops - reportedDrops) + " of its messages");
            reportedDrops = drops;
            quietLooks = LOOKS_BETWEEN_REPORTS;
        }
    }
}
