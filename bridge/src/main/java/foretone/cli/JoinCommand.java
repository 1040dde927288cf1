package foretone.cli;

import foretone.engine.Bridge;
import foretone.engine.BridgeSettings;
import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.instrument.Instrument;
import foretone.io.file.Home;
import foretone.io.file.ProfileFile;
import foretone.io.udp.Endpoints;
import foretone.io.udp.LiveBridge;
import foretone.io.udp.UdpPort;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.playout.Output;
import foretone.room.Addresses;
import foretone.room.Hello;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code foretone join}: a live bridge, until Ctrl-C. */
@Command(
        name = "join",
        description = "Join a room: hear the others, and play to them. The passphrase comes from FORETONE_PASSPHRASE"
                + " or a prompt.",
        footer = "%nExample:%n  foretone join rehearsal --name Ana --peer 192.0.2.7:7450 --play mallet")
final class JoinCommand implements Runnable {
    private static final int DEFAULT_OSC_IN = 7400;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "ROOM", description = "The room's name, the same for everyone.")
    private String room;

    @CommandLine.Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What the others see. Default: your login.")
    private String name = System.getProperty("user.name");

    @Mixin
    private NetworkOptions network;

    @CommandLine.Option(
            names = "--play",
            paramLabel = "INSTRUMENT",
            description = "What you play. Without it, the bridge only listens.")
    private @Nullable String instrument;

    @CommandLine.Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Play this recording in real time, once someone is listening.")
    private @Nullable Path input;

    @CommandLine.Option(
            names = "--osc-in",
            paramLabel = "PORT",
            description = "Take OSC from this computer on this port. Default: " + DEFAULT_OSC_IN + ".")
    private @Nullable String oscIn;

    @Mixin
    private OutputOptions outputs;

    @Mixin
    private ListenerOptions listening;

    @CommandLine.Option(
            names = "--no-profile",
            description = "Neither use nor keep what is learned about your playing.")
    private boolean hasNoProfile;

    @CommandLine.Option(names = "--seconds", paramLabel = "N", description = "Leave after this long.")
    private @Nullable String seconds;

    @Mixin
    ConsoleOptions console;

    @Mixin
    private InstrumentOptions instrumentOptions;

    static CommandLine create() {
        CommandLine join = new CommandLine(new JoinCommand());
        InstrumentOptions.addFlags(join.getCommandSpec(), Instruments.ALL);
        return join;
    }

    @Override
    public void run() {
        Terminal terminal = new Terminal(command.commandLine().getOut());
        Part part = part();
        long stayNanos = seconds == null ? Nanos.NEVER : Nanos.ofSeconds(Numbers.parse("--seconds", seconds, 0, 1e6));

        List<? extends Input> take = part == null || input == null
                ? List.of()
                : Takes.read(part.instrument().inputKind(), input, terminal::say);

        Hello hello = new Hello(name, part == null ? "" : part.instrument().name());
        NetworkOptions.Destination destination = network.resolve(room, hello);
        try (Resources resources = new Resources(terminal)) {
            UdpPort roomPort = resources.own(network.openPort(destination, terminal));
            Optional<UdpPort> oscPort =
                    openOscIn(part != null && input == null, terminal).map(resources::own);
            List<Output> opened = outputs.open(
                    resources, terminal, oscPort.map(UdpPort::address).orElse(null));

            Session session = new Session(terminal, resources);
            Bridge bridge = new Bridge(
                    new BridgeSettings(destination.settings(), part, listening.lateRule()), roomPort, opened, session);
            if (part != null && !hasNoProfile) {
                session.keepProfile(
                        new ProfileFile(Home.find(), part.instrument().name(), hello.name(), terminal::say), bridge);
            }
            LiveBridge live = resources.own(new LiveBridge(bridge, roomPort, terminal::onFault));
            oscPort.ifPresent(live::takeOscFrom);
            live.start();
            WarmUp.start();
            terminal.print(Text.format(
                    "In room '%s' as %s, on UDP port %d. Ctrl-C leaves.",
                    destination.roomName(), hello.name(), roomPort.address().getPort()));
            session.run(live, take, destination.callsAnyone(), stayNanos);
        }
    }

    private @Nullable Part part() {

        if (name.codePointCount(0, name.length()) > Hello.MAX_NAME_LENGTH) {
            throw Problem.badUse("--name can have at most " + Hello.MAX_NAME_LENGTH + " characters.");
        }
        if (instrument == null && input != null) {
            throw Problem.badUse("--input needs --play, to say which instrument the file is for.");
        }
        Instrument chosen = instrument == null ? null : InstrumentOptions.named(instrument);
        InstrumentOptions.refuseStrayFlags(command, chosen == null ? List.of() : chosen.flags());
        return chosen == null ? null : instrumentOptions.part(command, chosen);
    }

    /** A second bridge on one computer can do without OSC input, unless that is how it is played. */
    private Optional<UdpPort> openOscIn(boolean isNeeded, Terminal terminal) {
        int port = oscIn == null ? DEFAULT_OSC_IN : Numbers.parseWhole("--osc-in", oscIn, 0, 65_535);
        try {
            UdpPort opened = UdpPort.open(Endpoints.loopback(port), "--osc-in");
            terminal.say("OSC comes in on " + Addresses.text(opened.address()) + ".");
            return Optional.of(opened);
        } catch (Problem busy) {
            if (isNeeded || oscIn != null) {
                throw busy;
            }
            terminal.say("Going on without OSC input. " + busy.line());
            return Optional.empty();
        }
    }
}
