package foretone.engine;

import foretone.engine.click.SharedClick;
import foretone.engine.transfer.SharedFile;
import foretone.engine.transfer.Transfers;
import foretone.room.Peer;
import foretone.room.RoomListener;
import java.nio.ByteBuffer;
import java.util.function.Supplier;

/** Hands whatever comes from the room to the part of the bridge that it is for. */
final class Arrivals implements RoomListener, Transfers.Recipient {
    private final long ownId;
    private final Roster roster;
    private final Observer observer;
    private final Supplier<SharedClick> click;
    private final Supplier<Transfers> transfers;

    /** The click and the transfers need the room, which needs this first. */
    Arrivals(long ownId, Roster roster, Observer observer, Supplier<SharedClick> click, Supplier<Transfers> transfers) {
        this.ownId = ownId;
        this.roster = roster;
        this.observer = observer;
        this.click = click;
        this.transfers = transfers;
    }

    @Override
    public void onFile(Peer from, SharedFile file) {
        observer.onFile(from.hello().name(), file);
    }

    @Override
    public void onAttachment(Peer from, byte[] attachment, long nowNanos) {
        roster.of(from, nowNanos).onAttachment(attachment, nowNanos);
    }

    @Override
    public void onPresent(Peer peer, long nowNanos) {
        roster.seat(peer, nowNanos);
        transfers.get().onNewSeat(peer, nowNanos);
    }

    @Override
    public void onAbsent(Peer peer, boolean hasLeft, long nowNanos) {
        roster.onAbsent(peer, hasLeft, nowNanos);
        click.get().onAbsent(peer, nowNanos);
    }

    @Override
    public void onMessage(Peer peer, int topic, long order, ByteBuffer message, long nowNanos) {
        Player player = roster.of(peer, nowNanos);
        switch (topic) {
            case Topics.INSTRUMENT -> player.onMessage(order, message, nowNanos);
            case Topics.TIMING -> TimingReports.read(message, ownId, player::onReport);
            case Topics.CLICK -> click.get().onMessage(peer, message, nowNanos);
            case Topics.TRANSFER -> transfers.get().onMessage(peer, message, nowNanos);
            case Topics.PADS -> player.onPad(order, message, nowNanos);
            default -> {
                // From a later release.
            }
        }
    }

    @Override
    public void onNotice(String line) {
        observer.onNotice(line);
    }
}
