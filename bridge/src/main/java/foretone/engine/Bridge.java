package foretone.engine;

import foretone.instrument.Control;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.playout.Output;
import foretone.playout.Outputs;
import foretone.room.Hello;
import foretone.room.Peer;
import foretone.room.Room;
import foretone.room.RoomListener;
import foretone.room.Station;
import foretone.room.Transport;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One player's bridge. It reads no clock and opens nothing: one thread hands it what arrives, then calls {@link #poll}.
 */
public final class Bridge implements Station {
    private final long senderId;
    private final Observer observer;
    private final Outputs outputs;
    private final TimingReports reports = new TimingReports();
    private final ControlTable controls;
    private final Roster roster;
    private final Room room;
    private final @Nullable Performer performer;
    private long nextCueNanos = Nanos.NEVER;
    private boolean isClosed;

    /**
     * Sets up, and sends nothing until the first {@link #poll}.
     *
     * @throws Problem if a flag of the instrument cannot be used
     */
    public Bridge(BridgeSettings settings, Transport transport, List<Output> outputs, Observer observer) {
        this.observer = observer;
        this.outputs = new Outputs(outputs);
        senderId = settings.room().senderId();
        Hello hello = settings.room().hello();
        Player.House house = new Player.House(hello.name(), settings.lateRule(), this.outputs, reports, observer);
        roster = new Roster(house, hello.instrument());
        room = new Room(settings.room(), transport, new Members());
        Part part = settings.part();
        performer = part == null ? null : new Performer(part, room, roster.own());
        controls = new ControlTable(observer::onNotice);
        controls.addAll(performer == null ? List.of() : performer.sender().controls());
        controls.addAll(List.of(new Control(
                "/foretone/panic",
                List.of(Control.Argument.anyNumber("pressed").optional()),
                "Releases every note and withdraws every prediction. A 0, as a button sends on release, does nothing.",
                (values, nowNanos) -> {
                    if (!values.has(0) || values.number(0) != 0) {
                        panic(nowNanos);
                    }
                })));
    }

    @Override
    public void onDatagram(ByteBuffer datagram, InetSocketAddress from, long nowNanos) {
        room.onDatagram(datagram, from, nowNanos);
    }

    /** Takes one OSC message from this machine. */
    public void onOsc(String address, List<?> arguments, long nowNanos) {
        if (performer != null) {
            performer.advanceTo(nowNanos);
        }
        controls.run(address, arguments, nowNanos);
    }

    public void onMalformedOsc() {
        controls.countMalformed();
    }

    /** Plays a take, whose time zero is {@code startNanos}, in place of any earlier one. */
    public void play(List<? extends Input> take, long startNanos) {
        if (performer != null) {
            performer.play(take, startNanos);
        }
    }

    @Override
    public long poll(long nowNanos) {
        if (isClosed) {
            return Nanos.NEVER;
        }
        if (nowNanos >= nextCueNanos) {
            sound(nowNanos);
        }
        long nextNanos = reports.poll(room, nowNanos);
        if (performer != null) {
            performer.advanceTo(nowNanos);
            nextNanos = Math.min(nextNanos, performer.poll());
        }
        nextNanos = Math.min(nextNanos, room.poll(nowNanos));
        if (performer != null) {
            performer.hearSelf();
        }
        sound(nowNanos);
        return Math.min(nextNanos, nextCueNanos);
    }

    /** When something must next leave an output. Unlike the rest, it is worth spinning for. */
    public long nextCueNanos() {
        return nextCueNanos;
    }

    public void panic(long nowNanos) {
        roster.everyone().forEach(player -> player.silence(nowNanos));
    }

    /** Releases every note and says goodbye. Nothing sounds or is sent afterwards. */
    public void close(long nowNanos) {
        room.leave(nowNanos);
        panic(nowNanos);
        isClosed = true;
    }

    public ControlTable controls() {
        return controls;
    }

    /** What the instrument has learned; empty if nothing. */
    public byte[] memory() {
        return performer == null ? new byte[0] : performer.sender().memory();
    }

    /** See {@link SenderHalf#recall}. */
    public void recall(byte[] memory) {
        if (performer != null) {
            performer.sender().recall(memory);
        }
    }

    public BridgeStatus status(long nowNanos) {
        return new BridgeStatus(
                roster.own().status(nowNanos),
                roster.others().stream().map(player -> player.status(nowNanos)).toList(),
                room.counters().malformed(),
                controls.malformedCount(),
                outputs.droppedCount()
                        + roster.everyone().stream()
                                .mapToLong(Player::refusedCount)
                                .sum());
    }

    private void sound(long nowNanos) {
        long nextNanos = Nanos.NEVER;
        for (Player player : roster.everyone()) {
            nextNanos = Math.min(nextNanos, player.poll(nowNanos));
        }
        nextCueNanos = Math.min(nextNanos, outputs.poll(nowNanos));
    }

    private final class Members implements RoomListener {
        @Override
        public void onPresent(Peer peer, long nowNanos) {
            roster.seat(peer, nowNanos);
        }

        @Override
        public void onAbsent(Peer peer, boolean hasLeft, long nowNanos) {
            roster.onAbsent(peer, hasLeft, nowNanos);
        }

        @Override
        public void onMessage(Peer peer, int topic, long order, ByteBuffer message, long nowNanos) {
            Player player = roster.of(peer, nowNanos);
            if (topic == Topics.INSTRUMENT) {
                player.onMessage(order, message, nowNanos);
            } else if (topic == Topics.TIMING) {
                TimingReports.read(message, senderId, player::onReport);
            }
        }

        @Override
        public void onNotice(String line) {
            observer.onNotice(line);
        }
    }
}
