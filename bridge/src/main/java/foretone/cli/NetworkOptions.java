package foretone.cli;

import foretone.io.udp.Endpoints;
import foretone.io.udp.UdpPort;
import foretone.music.Problem;
import foretone.room.Addresses;
import foretone.room.Room;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** How a live bridge reaches the others. */
final class NetworkOptions {
    private static final int DEFAULT_PORT = 7450;

    enum Clock {
        ESTIMATE,
        SYSTEM
    }

    @CommandLine.Option(
            names = "--peer",
            paramLabel = "HOST:PORT",
            description = "Another player's bridge. Repeat it for several. One side's --peer is enough.")
    private List<String> peers = new ArrayList<>();

    @CommandLine.Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "The UDP port that the others send to. Default: " + DEFAULT_PORT + ".")
    private @Nullable String listen;

    @CommandLine.Option(
            names = "--clock",
            paramLabel = "estimate|system",
            description = "With system on both sides, clocks that GPS or NTP has set are trusted over the estimate.")
    private Clock clock = Clock.ESTIMATE;

    boolean callsAnyone() {
        return !peers.isEmpty();
    }

    List<InetSocketAddress> peers() {
        if (peers.size() >= Room.MAX_PLAYERS) {
            throw Problem.badUse("A room holds " + Room.MAX_PLAYERS + " players, so give --peer fewer times.");
        }
        return peers.stream()
                .map(typed -> Endpoints.remote("--peer", typed))
                .distinct()
                .toList();
    }

    UdpPort openPort(Terminal terminal) {
        if (listen != null) {
            InetSocketAddress address = Endpoints.local("--listen", listen);
            peers().forEach(peer -> requireReachable(address.getAddress(), peer));
            return UdpPort.open(address, "--listen");
        }
        try {
            return UdpPort.open(new InetSocketAddress(DEFAULT_PORT), "--listen");
        } catch (Problem busy) {
            // A bridge that calls out is answered on whatever port it calls from.
            if (!callsAnyone()) {
                throw busy;
            }
            terminal.say("UDP port " + DEFAULT_PORT + " is busy, so a free one is used. --listen chooses it.");
            return UdpPort.open(new InetSocketAddress(0), "--listen");
        }
    }

    @Nullable
    LongSupplier wallMinusLocalNanos() {
        return clock == Clock.SYSTEM ? NetworkOptions::readWallMinusLocalNanos : null;
    }

    private static long readWallMinusLocalNanos() {
        return Duration.between(Instant.EPOCH, Instant.now()).toNanos() - System.nanoTime();
    }

    private static void requireReachable(InetAddress own, InetSocketAddress peer) {
        boolean isSameFamily = own instanceof Inet6Address == peer.getAddress() instanceof Inet6Address;
        boolean isShutIn = own.isLoopbackAddress() && !peer.getAddress().isLoopbackAddress();
        if (!own.isAnyLocalAddress() && (!isSameFamily || isShutIn)) {
            throw Problem.badUse(Addresses.text(peer) + " cannot be reached from " + own.getHostAddress()
                    + ". Give --listen just a port.");
        }
    }
}
