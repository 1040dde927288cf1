package foretone.room;

import static foretone.music.Nanos.SECOND;

import foretone.music.Nanos;
import foretone.sim.Host;
import foretone.sim.Link;
import foretone.sim.Network;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;

/** A bare room on a simulated host, which notes everything that it is told. */
final class Member implements RoomListener {
    static final RoomKey KEY = RoomKey.random(new SplittableRandom(7));

    final Host host;
    InetSocketAddress address;
    final List<String> events = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final List<String> messages = new ArrayList<>();
    final List<byte[]> sent = new ArrayList<>();
    final Map<InetSocketAddress, Integer> sentCounts = new HashMap<>();
    boolean keepsSent = true;
    LongSupplier wall;
    RelaySettings relays = RelaySettings.NONE;
    Room room;
    Peer peer;

    Member(Network network, int port, double driftPpm) {
        host = network.addHost(port * 1000 * SECOND + 12_345, driftPpm);
        address = Host.address(port);
    }

    static void wire(Member one, Member other, Link out, Link back) {
        one.host.wire(other.address, other.host, one.address, out);
        other.host.wire(one.address, one.host, other.address, back);
    }

    void start(RoomKey key, long senderId, InetSocketAddress... peers) {
        RoomSettings settings =
                new RoomSettings(key, senderId, new Hello("run" + senderId, ""), List.of(peers), wall, relays);
        room = new Room(settings, this::transmit, this);
        host.run(room);
    }

    void say(String text, boolean isKept) {
        room.send(0, text.getBytes(StandardCharsets.UTF_8), isKept, host.nowLocalNanos());
        host.wake();
    }

    /** How far off this member is about the other's clock. */
    double clockErrorMillis(Member other) {
        return Nanos.toMillis(peer.toLocalNanos(other.host.nowLocalNanos()) - host.nowLocalNanos());
    }

    private void transmit(ByteBuffer datagram, InetSocketAddress to) {
        sentCounts.merge(to, 1, Integer::sum);
        if (keepsSent) {
            byte[] bytes = new byte[datagram.remaining()];
            datagram.duplicate().get(bytes);
            sent.add(bytes);
        }
        host.send(datagram, to);
    }

    @Override
    public void onPresent(Peer present, long nowNanos) {
        peer = present;
        events.add(present.hello().name() + " present");
    }

    @Override
    public void onAbsent(Peer absent, boolean hasLeft, long nowNanos) {
        events.add(absent.hello().name() + (hasLeft ? " left" : " silent"));
    }

    @Override
    public void onMessage(Peer from, int topic, long order, ByteBuffer message, long nowNanos) {
        messages.add(StandardCharsets.UTF_8.decode(message).toString());
    }

    @Override
    public void onNotice(String line) {
        notices.add(line);
    }
}
