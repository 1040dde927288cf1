package foretone.io.osc;

import foretone.music.Nanos;
import foretone.playout.Output;
import foretone.room.Transport;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The programs that have asked for a bridge's output. For the timing thread. */
public final class Subscribers {
    static final int MAX_SUBSCRIBERS = 128;
    static final long LEASE_NANOS = 10 * Nanos.SECOND;

    private final Transport transport;
    private final InetSocketAddress own;
    private final List<InetAddress> ownHosts;
    private final Set<InetSocketAddress> served;
    private final Map<InetSocketAddress, Long> endNanos = new LinkedHashMap<>();
    private final OscCodec codec = new OscCodec();

    /**
     * Everything leaves from the bridge's own OSC port, so that a connected socket accepts it.
     *
     * @param others the other outputs, whose destinations must not get each note twice by subscribing
     */
    public Subscribers(Transport transport, InetSocketAddress own, List<Output> others) {
        this.transport = transport;
        this.own = own;
        ownHosts = own.getAddress().isAnyLocalAddress() ? Announcer.localAddresses() : List.of();
        served = others.stream()
                .filter(OscOutput.class::isInstance)
                .map(output -> ((OscOutput) output).destination())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** One output for them all, so that each message is encoded once. */
    public Output output() {
        return new OscOutput((datagram, unused) -> sendToAll(datagram), own, 0);
    }

    /** Whether something sent there would come straight back in. */
    boolean isOwn(InetSocketAddress address) {
        InetAddress host = address.getAddress();
        return address.getPort() == own.getPort() && (host.isLoopbackAddress() || ownHosts.contains(host));
    }

    boolean has(InetSocketAddress address) {
        return endNanos.containsKey(address);
    }

    /** Whether it gets all output already. */
    boolean reaches(InetSocketAddress address) {
        return has(address) || served.contains(address);
    }

    /** Returns false when there is no room. */
    boolean renew(InetSocketAddress address, long nowNanos) {
        if (!has(address) && endNanos.size() >= MAX_SUBSCRIBERS) {
            return false;
        }
        endNanos.put(address, nowNanos + LEASE_NANOS);
        return true;
    }

    void remove(InetSocketAddress address) {
        endNanos.remove(address);
    }

    void removeAll(InetAddress host) {
        endNanos.keySet().removeIf(address -> address.getAddress().equals(host));
    }

    void expire(long nowNanos) {
        endNanos.values().removeIf(end -> end <= nowNanos);
    }

    void send(InetSocketAddress to, String address, List<?> arguments) {
        transport.send(codec.encode(address, arguments), to);
    }

    private void sendToAll(ByteBuffer datagram) {
        for (InetSocketAddress to : endNanos.keySet()) {
            if (!served.contains(to)) {
                transport.send(datagram.duplicate(), to);
            }
        }
    }
}
