package foretone.io.midi;

/** An inbox and the keeper of the port that fills it. */
final class KeptIn implements MidiIn, Keeper.Owner {
    private final Inbox inbox;
    private final Keeper<Inbox> keeper;
    private boolean hasReportedFailure;

    KeptIn(Inbox inbox, Keeper<Inbox> keeper) {
        this.inbox = inbox;
        this.keeper = keeper;
    }

    @Override
    public String description() {
        return keeper.description();
    }

    @Override
    public void close() {
        inbox.close();
        keeper.close();
    }

    @Override
    public void onLost() {
        inbox.onDisconnected();
    }

    @Override
    public void onLook() {
        if (!hasReportedFailure && inbox.firstFailure() != null) {
            hasReportedFailure = true;
            keeper.tell("sent a message that could not be handled: " + inbox.firstFailure());
        }
    }
}
