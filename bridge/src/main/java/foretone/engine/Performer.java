package foretone.engine;

import foretone.instrument.Outlet;
import foretone.instrument.SenderHalf;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.room.Room;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;

/** This bridge's own player: their input goes to the sender half, and its messages to the room and to themselves. */
final class Performer implements Outlet {
    private final Room room;
    private final Player own;
    private final Consumer<String> notices;
    private final SenderHalf sender;
    private final ArrayDeque<byte[]> unheard = new ArrayDeque<>();
    private long nowNanos;
    private long nextOrder;
    private List<? extends Input> take = List.of();
    private int takeIndex;
    private long takeStartNanos;

    Performer(Part part, Room room, Player own, Consumer<String> notices) {
        this.notices = notices;
        this.room = room;
        this.own = own;
        sender = part.instrument().newSender(part.method(), part.flags(), this);
    }

    SenderHalf sender() {
        return sender;
    }

    void advanceTo(long nowNanos) {
        this.nowNanos = nowNanos;
    }

    void play(List<? extends Input> inputs, long startNanos) {
        take = inputs;
        takeIndex = 0;
        takeStartNanos = startNanos;
    }

    /** Feeds what is due of the take, and steps the sender half. */
    long poll() {
        while (nextInputNanos() <= nowNanos) {
            sender.onInput(take.get(takeIndex++).shiftedBy(takeStartNanos), nowNanos);
        }
        return Math.min(sender.poll(nowNanos), nextInputNanos());
    }

    /** Comes after the room has sent, so that the player's own sound never holds up the far end's. */
    void hearSelf() {
        while (!unheard.isEmpty()) {
            own.onMessage(nextOrder++, ByteBuffer.wrap(unheard.remove()), nowNanos);
        }
    }

    @Override
    public void send(byte[] message) {
        room.send(Topics.INSTRUMENT, message, false, nowNanos);
        unheard.add(message);
    }

    @Override
    public void sendKept(byte[] message) {
        room.send(Topics.INSTRUMENT, message, true, nowNanos);
        unheard.add(message);
    }

    @Override
    public void tell(String line) {
        notices.accept(line);
    }

    private long nextInputNanos() {
        return takeIndex < take.size() ? takeStartNanos + take.get(takeIndex).timeNanos() : Nanos.NEVER;
    }
}
