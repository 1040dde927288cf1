package foretone.room;

import foretone.music.Nanos;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Opens direct routes through routers. Both sides send heartbeats to where a relay sees the other, so that each router
 * takes what arrives for an answer (RFC 5128 section 3.3).
 */
final class Punches {
    static final long EAGER_NANOS = 3 * Nanos.SECOND;

    /** Well inside the time for which routers keep a mapping open. */
    static final long PATIENT_GAP_NANOS = 2 * Nanos.SECOND;

    private static final class Attempt {
        long startNanos = Nanos.NEVER;
        long sentNanos = Nanos.LONG_AGO;
    }

    /** By peer and relay rather than by address, so that a relay that keeps naming new addresses gains nothing. */
    private record Target(long peerId, InetSocketAddress relay) {}

    private Map<Target, Attempt> attempts = Map.of();

    /** Adds where this heartbeat should also go. Only members count, so a relay cannot invent someone to call. */
    void addDue(Set<InetSocketAddress> into, List<RelayLink> links, List<Peer> peers, long nowNanos) {
        Map<Target, Attempt> current = new HashMap<>();
        for (RelayLink link : links) {
            for (Peer peer : peers) {
                InetSocketAddress seen = link.others().get(peer.id());
                if (seen == null || peer.state != Peer.State.PRESENT || !isPlausible(seen, link.address())) {
                    continue;
                }
                Target target = new Target(peer.id(), link.address());
                Attempt attempt = attempts.getOrDefault(target, new Attempt());
                current.put(target, attempt);
                attempt.startNanos = Math.min(attempt.startNanos, nowNanos);
                if (nowNanos - attempt.startNanos < EAGER_NANOS || nowNanos - attempt.sentNanos >= PATIENT_GAP_NANOS) {
                    attempt.sentNanos = nowNanos;
                    into.add(seen);
                }
            }
        }
        attempts = current;
    }

    /** A distant relay's loopback and link are not ours. */
    private static boolean isPlausible(InetSocketAddress seen, InetSocketAddress relay) {
        InetAddress host = seen.getAddress();
        return seen.getPort() != 0
                && !host.isAnyLocalAddress()
                && !host.isMulticastAddress()
                && (!host.isLoopbackAddress() || relay.getAddress().isLoopbackAddress())
                && (!host.isLinkLocalAddress() || relay.getAddress().isLinkLocalAddress());
    }
}
