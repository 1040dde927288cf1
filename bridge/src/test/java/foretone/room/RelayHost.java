package foretone.room;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;

import foretone.sim.Host;
import foretone.sim.Link;
import foretone.sim.Network;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A relay on a simulated host, which notes everything that it sends. */
final class RelayHost {
    static final Link LINK = Link.steady(20 * MILLISECOND);

    record Sent(byte[] bytes, InetSocketAddress to) {}

    final Host host;
    final InetSocketAddress address;
    final List<Sent> sent = new ArrayList<>();
    Relay relay;
    private long runs;

    RelayHost(Network network, int port) {
        host = network.addHost(port * SECOND, 0);
        address = Host.address(port);
        start(RelayLimits.DEFAULT, null);
    }

    static RelaySettings settings(RelayToken token, Set<StreamKind> kinds, RelayHost... relays) {
        return new RelaySettings(Stream.of(relays).map(relay -> relay.address).toList(), token, kinds, Errands.INLINE);
    }

    void start(RelayLimits limits, RelayToken token) {
        relay = new Relay(limits, token, new SplittableRandom(runs++), Errands.INLINE, (datagram, to) -> {
            sent.add(new Sent(RelayWire.bytes(datagram, 0, datagram.remaining()), to));
            host.send(datagram, to);
        });
        host.run(relay);
    }

    void wire(Member member, Link link) {
        member.host.unwire(address);
        member.host.wire(address, host, member.address, link);
        host.wire(member.address, member.host, address, link);
    }

    long members() {
        return relay.figure(RelayFigure.MEMBERS);
    }
}
