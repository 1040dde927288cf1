package foretone.cli;

import foretone.io.file.Settings;
import foretone.io.udp.Endpoints;
import foretone.io.udp.UdpPort;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.room.Addresses;
import foretone.room.Hello;
import foretone.room.RoomKey;
import foretone.room.RoomSettings;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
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

    @CommandLine.Mixin
    private RouteOptions routes;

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

    private final KeyAhead keys;

    /**
     * A room, and how to get into it.
     *
     * @param relays as they were typed, like the peers
     */
    record Destination(
            String roomName, RoomSettings settings, List<String> relays, List<String> peers, List<String> notices) {
        boolean callsAnyone() {
            return !settings.peers().isEmpty() || !settings.relays().addresses().isEmpty();
        }
    }

    NetworkOptions() {
        this(new KeyAhead());
    }

    NetworkOptions(KeyAhead keys) {
        this.keys = keys;
    }

    /**
     * Looks up the hosts, and asks for the passphrase if need be.
     *
     * @param room a name, an invitation, or "-" for an invitation from the environment or a prompt
     */
    Destination resolve(String room, Hello hello, Settings before) {
        return resolve(
                routes,
                room.equals("-") ? Invitation.parse(Passphrase.readInvitation()).text() : room,
                Passphrase::read,
                hello,
                before);
    }

    /** For a bridge that moves on: the routes that were typed for its first room do not count. */
    Destination resolveNext(String room, String passphrase, Hello hello, Settings before) {
        Destination next = resolve(
                new RouteOptions(),
                room.strip(),
                name -> Passphrase.checked(passphrase, "Type it, or paste an invitation."),
                hello,
                before);
        requireReachable(next);
        return next;
    }

    private Destination resolve(
            RouteOptions typed, String room, UnaryOperator<String> passphraseOf, Hello hello, Settings before) {
        Invitation invitation = Invitation.resembles(room) ? Invitation.parse(room) : null;
        String name = invitation == null ? room : invitation.room();
        requireRoomName(name);
        String shownName = Text.printable(name, MAX_ROOM_LENGTH);
        int ownPort = listen == null
                ? DEFAULT_PORT
                : Endpoints.local("--listen", listen).getPort();
        RouteOptions.Routes found = invitation == null && typed.isEmpty()
                ? typed.asBefore(before.visit(shownName), ownPort)
                : typed.resolve(invitation, ownPort);
        RoomKey key = keys.of(name, invitation == null ? passphraseOf.apply(name) : invitation.passphrase());
        LongSupplier wall = clock == Clock.SYSTEM ? NetworkOptions::readWallMinusLocalNanos : null;
        RoomSettings settings =
                new RoomSettings(key, new SecureRandom().nextLong(), hello, found.peers(), wall, found.relays());
        return new Destination(shownName, settings, found.typedRelays(), found.typedPeers(), found.notices());
    }

    static void requireRoomName(String room) {
        if (room.isBlank() || room.length() > MAX_ROOM_LENGTH) {
            throw Problem.badUse("A room's name has 1 to " + MAX_ROOM_LENGTH + " characters.");
        }
        if (Invitation.resembles(room)) {
            throw Problem.badUse("That name would be taken for an invitation. Choose a short, plain one.");
        }
    }

    UdpPort openPort(Destination destination, Terminal terminal) {
        destination.notices().forEach(terminal::say);
        requireReachable(destination);
        if (listen != null) {
            return UdpPort.open(Endpoints.local("--listen", listen), "--listen");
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

    private void requireReachable(Destination destination) {
        if (listen != null) {
            InetAddress own = Endpoints.local("--listen", listen).getAddress();
            destination.settings().peers().forEach(peer -> requireReachable(own, peer));
            destination.settings().relays().addresses().forEach(relay -> requireReachable(own, relay));
        }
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
