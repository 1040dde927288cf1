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
 * An address that has not proved itself gets heartbeats alone, and only briefly. A relay gets one copy,
 * however many members are behind it.
 */
final class Destinations {
    private static final int MAX_CALLED = 48;
    private static final long CALL_NANOS = Nanos.SECOND;

    private final List<InetSocketAddress> fixed;
    private final Map<InetSocketAddress, Long> calledUntilNanos = new LinkedHashMap<>();
    private final List<InetSocketAddress> forEverything = new ArrayList<>();
    private final List<InetSocketAddress> forHeartbeats = new ArrayList<>();
    private final Relays relays;
    private final Punches punches = new Punches();
    private boolean isStale = true;

    Destinations(List<InetSocketAddress> fixed, Relays relays) {
        this.relays = relays;
        this.fixed = fixed;
    }

    void call(InetSocketAddress address, long nowNanos) {
        if (calledUntilNanos.size() < MAX_CALLED || calledUntilNanos.containsKey(address)) {
            calledUntilNanos.put(address, nowNanos + CALL_NANOS);
        }
    }

    int count() {
        return forEverything.size();
    }

    void markStale() {
        isStale = true;
    }

    List<InetSocketAddress> of(boolean isHeartbeat, List<Peer> peers, long nowNanos) {
        if (isStale || isHeartbeat) {
            refresh(isHeartbeat, peers, nowNanos);
        }
        return isHeartbeat ? forHeartbeats : forEverything;
    }

    private void refresh(boolean isHeartbeat, List<Peer> peers, long nowNanos) {
        isStale = false;
        Set<InetSocketAddress> addresses = new LinkedHashSet<>(fixed);
        Set<InetSocketAddress> lapsed = new LinkedHashSet<>();
        for (Peer peer : peers) {
            for (Route route : peer.state == Peer.State.LEFT ? List.<Route>of() : peer.routes) {
                (route.isAlive(nowNanos) ? addresses : lapsed).add(route.address());
            }
        }
        replace(forEverything, addresses, nowNanos);
        calledUntilNanos.values().removeIf(untilNanos -> untilNanos < nowNanos);
        addresses.addAll(lapsed);
        addresses.addAll(calledUntilNanos.keySet());
        if (isHeartbeat) {
            punches.addDue(addresses, relays.links(), peers, nowNanos);
            replace(forHeartbeats, addresses, nowNanos);
        }
    }

    /** A relay is sent to while we have a seat there, and never because packets came from it. */
    private void replace(List<InetSocketAddress> list, Set<InetSocketAddress> direct, long nowNanos) {
        list.clear();
        list.addAll(direct);
        list.removeIf(relays::has);
        for (RelayLink link : relays.links()) {
            if (link.isJoined(nowNanos)) {
                list.add(link.address());
            }
        }
    }
}
