package foretone.cli;

import foretone.io.udp.Endpoints;
import foretone.io.udp.UdpPort;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.room.Addresses;
import foretone.room.Hello;
import foretone.room.Room;
import foretone.room.RoomKey;
import foretone.room.RoomSettings;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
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
    private static final int MAX_ROOM_LENGTH = 100;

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

    /** A room, and how to get into it. */
    record Destination(String roomName, RoomSettings settings) {
        boolean callsAnyone() {
            return !settings.peers().isEmpty();
        }
    }

    /** Looks up the hosts, and asks for the passphrase if need be. */
    Destination resolve(String room, Hello hello) {
        if (room.isBlank() || room.length() > MAX_ROOM_LENGTH) {
            throw Problem.badUse("A room's name has 1 to " + MAX_ROOM_LENGTH + " characters.");
        }
        List<InetSocketAddress> addresses = peers();
        RoomKey key = RoomKey.stretch(room, Passphrase.read(room));
        LongSupplier wall = clock == Clock.SYSTEM ? NetworkOptions::readWallMinusLocalNanos : null;
        return new Destination(
                Text.printable(room, MAX_ROOM_LENGTH),
                new RoomSettings(key, new SecureRandom().nextLong(), hello, addresses, wall));
    }

    private List<InetSocketAddress> peers() {
        if (peers.size() >= Room.MAX_PLAYERS) {
            throw Problem.badUse("A room holds " + Room.MAX_PLAYERS + " players, so give --peer fewer times.");
        }
        return peers.stream()
                .map(typed -> Endpoints.remote("--peer", typed))
                .distinct()
                .toList();
    }

    UdpPort openPort(Destination destination, Terminal terminal) {
        if (listen != null) {
            InetSocketAddress address = Endpoints.local("--listen", listen);
            destination.settings().peers().forEach(peer -> requireReachable(address.getAddress(), peer));
            return UdpPort.open(address, "--listen");
        }
        try {
            return UdpPort.open(new InetSocketAddress(DEFAULT_PORT), "--listen");
        } catch (Problem busy) {
            // A bridge that calls out is answered on whatever port it calls from.
            if (!destination.callsAnyone()) {
                throw busy;
            }
            terminal.say("UDP port " + DEFAULT_PORT + " is busy, so a free one is used. --listen chooses it.");
            return UdpPort.open(new InetSocketAddress(0), "--listen");
        }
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
