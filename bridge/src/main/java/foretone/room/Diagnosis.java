package foretone.room;

import foretone.music.Nanos;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Says what to try when a link does not come up, from what has really arrived. */
final class Diagnosis {
    static final long PATIENCE_NANOS = 4 * Nanos.SECOND;

    private static final long REPEAT_NANOS = 60 * Nanos.SECOND;
    private static final int MAX_RECENT = 16;

    private final Consumer<String> notices;
    private final Map<InetSocketAddress, Long> lastSaidNanos = new HashMap<>();
    private final Set<InetSocketAddress> unheard;
    private final List<InetSocketAddress> relays;
    private long startNanos = Nanos.NEVER;

    Diagnosis(List<InetSocketAddress> peers, List<InetSocketAddress> relays, Consumer<String> notices) {
        this.relays = relays;
        this.notices = notices;
        unheard = new LinkedHashSet<>(peers);
    }

    void onMemberHeard(InetSocketAddress from) {
        unheard.remove(from);
    }

    void onOtherRoom(InetSocketAddress from, long nowNanos) {
        say(
                from,
                nowNanos,
                "%s is using a different passphrase or room name. Check both, letter for letter, on each side.");
    }

    void onOtherVersion(InetSocketAddress from, long nowNanos) {
        say(from, nowNanos, "%s speaks another version of Foretone's protocol. Install the same release on each side.");
    }

    void onOwnPacket(InetSocketAddress from, long nowNanos) {
        say(from, nowNanos, "%s is this bridge itself. Give --peer the other player's address and port.");
    }

    void onOneWay(InetSocketAddress from, long nowNanos) {
        say(
                from,
                nowNanos,
                "Packets from %s arrive, but ours do not reach them. Ask them to let Foretone through their firewall.");
    }

    void onRoomFull(InetSocketAddress from, long nowNanos) {
        say(from, nowNanos, "%s cannot join: a room holds " + Room.MAX_PLAYERS + " players. Someone must leave first.");
    }

    /** A member may answer from another address than the one we call, so only a shortfall in members is a silence. */
    void poll(boolean isEveryPeerPresent, long nowNanos) {
        startNanos = Math.min(startNanos, nowNanos);
        if (isEveryPeerPresent) {
            unheard.clear();
        }
        if (nowNanos - startNanos >= PATIENCE_NANOS) {
            for (InetSocketAddress peer : unheard) {
                say(
                        peer,
                        nowNanos,
                        "Nothing has arrived from %s yet. Check that their bridge is running with the same room and"
                                + " passphrase, and that their router and firewall let that UDP port in.");
            }
        }
    }

    private void say(InetSocketAddress about, long nowNanos, String line) {
        if (relays.contains(about)) {
            // These lines are about players, and a relay's address names none.
            return;
        }
        lastSaidNanos.values().removeIf(saidNanos -> nowNanos - saidNanos >= REPEAT_NANOS);
        boolean isNews = unheard.contains(about) && !line.startsWith("Nothing");
        if (isNews || (lastSaidNanos.size() < MAX_RECENT && !lastSaidNanos.containsKey(about))) {
            lastSaidNanos.put(about, nowNanos);
            notices.accept(line.replace("%s", Addresses.text(about)));
        }
        if (isNews) {
            unheard.remove(about);
        }
    }
}
