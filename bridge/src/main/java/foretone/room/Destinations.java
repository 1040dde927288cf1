package foretone.room;

import foretone.music.Nanos;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where packets go. Members are answered at the addresses their packets come from, since routers rewrite ports.
 * An address that has not proved itself gets heartbeats alone, and only briefly.
 */
final class Destinations {
    private static final int MAX_CALLED = 48;
    private static final long CALL_NANOS = Nanos.SECOND;

    private final List<InetSocketAddress> fixed;
    private final Map<InetSocketAddress, Long> calledUntilNanos = new LinkedHashMap<>();
    private final List<InetSocketAddress> forEverything = new ArrayList<>();
    private final List<InetSocketAddress> forHeartbeats = new ArrayList<>();
    private boolean isStale = true;

    Destinations(List<InetSocketAddress> fixed) {
        this.fixed = fixed;
    }

    void call(InetSocketAddress address, long nowNanos) {
        if (calledUntilNanos.size() < MAX_CALLED || calledUntilNanos.containsKey(address)) {
            calledUntilNanos.put(address, nowNanos + CALL_NANOS);
        }
    }

    void markStale() {
        isStale = true;
    }

    List<InetSocketAddress> of(boolean isHeartbeat, List<Peer> peers, long nowNanos) {
        if (isStale || isHeartbeat) {
            refresh(peers, nowNanos);
        }
        return isHeartbeat ? forHeartbeats : forEverything;
    }

    private void refresh(List<Peer> peers, long nowNanos) {
        isStale = false;
        Set<InetSocketAddress> addresses = new LinkedHashSet<>(fixed);
        Set<InetSocketAddress> lapsed = new LinkedHashSet<>();
        for (Peer peer : peers) {
            for (Route route : peer.state == Peer.State.LEFT ? List.<Route>of() : peer.routes) {
                (route.isAlive(nowNanos) ? addresses : lapsed).add(route.address());
            }
        }
        forEverything.clear();
        forEverything.addAll(addresses);
        calledUntilNanos.values().removeIf(untilNanos -> untilNanos < nowNanos);
        addresses.addAll(lapsed);
        addresses.addAll(calledUntilNanos.keySet());
        forHeartbeats.clear();
        forHeartbeats.addAll(addresses);
    }
}
