package foretone.cli;

import foretone.io.udp.Endpoints;
import foretone.io.udp.LiveRelay;
import foretone.io.udp.RelayPort;
import foretone.io.web.MetricsServer;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.room.Addresses;
import foretone.room.Relay;
import foretone.room.RelayFigure;
import foretone.room.RelayLimits;
import foretone.room.RelayToken;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code foretone relay}: serves rooms until Ctrl-C. */
@Command(
        name = "relay",
        description = "Pass packets between players who cannot reach each other. Run it on a computer that they all can"
                + " reach. It holds no key, and cannot hear them.",
        footer = "%nExample:%n  foretone relay --listen 7460")
final class RelayCommand implements Runnable {
    private static final int DEFAULT_METRICS_PORT = 7461;
    private static final int MAX_ROOMS = 2000;

    @Spec
    private CommandSpec command;

    @CommandLine.Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "The UDP port that players send to. Default: " + Relay.DEFAULT_PORT + ".")
    private String listen = String.valueOf(Relay.DEFAULT_PORT);

    @Mixin
    private TokenOption token;

    @CommandLine.Option(
            names = "--metrics",
            paramLabel = "[HOST:]PORT|off",
            description = "Where to serve /health and /metrics. Default: 127.0.0.1:" + DEFAULT_METRICS_PORT + ".")
    private @Nullable String metrics;

    @CommandLine.Option(names = "--max-rooms", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private String maxRooms = String.valueOf(RelayLimits.DEFAULT.rooms());

    @CommandLine.Option(
            names = "--max-rooms-per-address",
            paramLabel = "N",
            description = "How many rooms one network may be in. Default: ${DEFAULT-VALUE}.")
    private String maxRoomsPerAddress = String.valueOf(RelayLimits.DEFAULT.roomsPerHost());

    @CommandLine.Option(names = "--portable", description = "Use Java's own sockets on Linux too, as on other systems.")
    private boolean isPortable;

    @CommandLine.Option(names = "--seconds", paramLabel = "N", description = "Stop after this long.")
    private @Nullable String seconds;

    @Override
    public void run() {
        Terminal terminal = new Terminal(command.commandLine().getOut());
        long stayNanos = seconds == null ? Nanos.NEVER : Nanos.ofSeconds(Numbers.parse("--seconds", seconds, 0, 1e6));
        RelayLimits limits = new RelayLimits(
                Numbers.parseWhole("--max-rooms", maxRooms, 1, MAX_ROOMS),
                Numbers.parseWhole("--max-rooms-per-address", maxRoomsPerAddress, 1, MAX_ROOMS),
                RelayLimits.DEFAULT.packetsPerSecond(),
                RelayLimits.DEFAULT.bytesPerSecond());
        InetSocketAddress address = Endpoints.local("--listen", listen);
        InetSocketAddress metricsAddress = metricsAddress();
        RelayToken required = token.stretch("");
        try (Resources resources = new Resources(terminal)) {
            RelayPort port = RelayPort.open(address, isPortable ? RelayPort.Kind.PORTABLE : RelayPort.Kind.best());
            LiveRelay relay = resources.own(new LiveRelay(port, limits, required, terminal::onFault));
            if (metricsAddress != null) {
                MetricsServer server = resources.own(serve(metricsAddress, relay, terminal));
                terminal.say("Health and metrics are at http://" + Addresses.text(server.address())
                        + "/health and /metrics.");
            }
            terminal.print(Text.format(
                    "Relaying on UDP port %d with %s sockets, for %s. Ctrl-C stops.",
                    port.address().getPort(),
                    port.kind() == RelayPort.Kind.PORTABLE ? "portable" : "batched",
                    required == null ? "anyone who can reach it" : "those who have the token"));
            watch(relay, resources, terminal, stayNanos);
            resources.closeAllThen(() -> terminal.print("The relay has stopped."));
        }
    }

    private static void watch(LiveRelay relay, Resources resources, Terminal terminal, long stayNanos) {
        long startNanos = System.nanoTime();
        String said = "0 players in 0 rooms.";
        String seen = said;
        while (System.nanoTime() - startNanos < stayNanos && resources.pause(Nanos.SECOND / 2)) {
            if (!relay.thread().isAlive()) {
                throw Problem.failure("The relay has stopped unexpectedly. Start it again.");
            }
            String line = Text.count(relay.figure(RelayFigure.MEMBERS), "player") + " in "
                    + Text.count(relay.figure(RelayFigure.ROOMS), "room") + ".";
            // The two figures are read one after the other, so a line counts once it has been seen twice.
            if (line.equals(seen) && !line.equals(said)) {
                said = line;
                terminal.print(line);
            }
            seen = line;
        }
    }

    /** Unlike --listen, a bare port stays on loopback. */
    private @Nullable InetSocketAddress metricsAddress() {
        if (metrics == null) {
            return Endpoints.loopback(DEFAULT_METRICS_PORT);
        }
        if (metrics.equalsIgnoreCase("off")) {
            return null;
        }
        InetSocketAddress address = Endpoints.local("--metrics", metrics);
        return metrics.contains(":") ? address : Endpoints.loopback(address.getPort());
    }

    private MetricsServer serve(InetSocketAddress address, LiveRelay relay, Terminal terminal) {
        try {
            return new MetricsServer(address, relay);
        } catch (Problem busy) {
            if (metrics != null) {
                throw busy;
            }
            terminal.say("TCP port " + DEFAULT_METRICS_PORT + " is busy, so a free one is used. --metrics chooses it.");
            return new MetricsServer(Endpoints.loopback(0), relay);
        }
    }
}
