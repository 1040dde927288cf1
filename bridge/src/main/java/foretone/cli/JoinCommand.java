package foretone.cli;

import foretone.cli.media.AudioOptions;
import foretone.cli.media.MediaOptions;
import foretone.cli.media.SipOptions;
import foretone.cli.media.Venue;
import foretone.cli.tabla.KitPanel;
import foretone.engine.Bridge;
import foretone.engine.BridgeSettings;
import foretone.engine.Instruments;
import foretone.engine.OfflineBridge;
import foretone.io.file.Home;
import foretone.io.file.Recorder;
import foretone.io.file.Settings;
import foretone.io.file.SettingsFile;
import foretone.io.osc.Subscribers;
import foretone.io.udp.Endpoints;
import foretone.io.udp.LiveBridge;
import foretone.io.udp.RealTime;
import foretone.io.udp.UdpPort;
import foretone.io.web.console.WebConsole;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.music.Problem;
import foretone.music.Text;
import foretone.playout.Output;
import foretone.room.Hello;
import java.io.PrintWriter;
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
        description = "Join a room: hear the others, and play to them. The passphrase comes from the invitation,"
                + " FORETONE_PASSPHRASE or a prompt.",
        footer = "%nExample:%n  foretone join rehearsal --name Ana --peer 192.0.2.7:7450 --play mallet")
final class JoinCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "ROOM", description = "The room's name, the same for everyone, or an invitation.")
    private String room;

    @CommandLine.Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What the others see. Default: the name that you last gave, or your login.")
    private @Nullable String name;

    @Mixin
    private NetworkOptions network;

    @Mixin
    private PlayOptions play;

    @Mixin
    private OscInOption oscIn;

    @Mixin
    private OutputOptions outputs;

    @Mixin
    private SoundOptions sound;

    @Mixin
    private AudioOptions audio;

    @Mixin
    private SipOptions sip;

    @Mixin
    private ListenerOptions listening;

    @Mixin
    private DeskOptions desk;

    @Mixin
    private FileOptions files;

    @Mixin
    private TabletOptions tablets;

    @CommandLine.Option(names = "--seconds", paramLabel = "N", description = "Leave after this long.")
    private @Nullable String seconds;

    @Mixin
    private ConsoleOptions console;

    private final KeyAhead keys;

    private JoinCommand(KeyAhead keys) {
        this.keys = keys;
        network = new NetworkOptions(keys);
    }

    static CommandLine create(KeyAhead keys) {
        CommandLine join = new CommandLine(new JoinCommand(keys));
        InstrumentOptions.addFlags(join.getCommandSpec(), Instruments.ALL);
        join.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, JoinHelp::flags);
        return join;
    }

    @Override
    public void run() {
        Terminal terminal = new Terminal(command.commandLine().getOut());
        if (name != null && name.codePointCount(0, name.length()) > Hello.MAX_NAME_LENGTH) {
            throw Problem.badUse("--name can have at most " + Hello.MAX_NAME_LENGTH + " characters.");
        }
        long stayNanos = seconds == null ? Nanos.NEVER : Nanos.ofSeconds(Numbers.parse("--seconds", seconds, 0, 1e6));
        keys.start(room);
        PrintWriter err = command.commandLine().getErr();
        Rig rig = Progress.during(err, "Preparing the instrument", any -> new Rig(play, err::println, terminal));
        tablets.check();
        List.of(audio, sip).forEach(MediaOptions::check);
        // A trial run of the settings names a mistake before the passphrase is asked for or a port is opened.
        configure(OfflineBridge.of(null));
        SettingsFile file = new SettingsFile(Home.find(), terminal::say);
        // Without a console this is likely a script, which must do the same every time.
        Settings before = console.hasNoConsole ? Settings.NONE : file.settings();
        Hello hello = new Hello(playerName(before), rig.instrumentName());
        // While the key is still being stretched.
        RealTime.prepare();
        NetworkOptions.Destination destination = network.resolve(room, hello, before);
        sip.checkAgainst(destination.roomName(), destination.settings().key());
        try (Resources resources = new Resources(terminal)) {
            Session session = open(rig, destination, file, before, resources, terminal);
            session.run(destination.callsAnyone(), stayNanos);
        }
    }

    private Session open(
            Rig rig,
            NetworkOptions.Destination destination,
            SettingsFile file,
            Settings before,
            Resources resources,
            Terminal terminal) {
        resources.own(tablets.announcer());
        Optional<WebConsole> page = console.open(tablets.isOpen(), resources, terminal);
        UdpPort roomPort = resources.own(network.openPort(destination, terminal));
        Optional<UdpPort> oscPort =
                oscIn.open(rig.needsOsc(), tablets.isOpen(), terminal).map(resources::own);
        MidiOutlets outlets = resources.own(new MidiOutlets(terminal));
        List<Output> opened = outputs.open(
                outlets,
                before.midiOutputs(),
                oscPort.map(port -> Endpoints.loopback(port.address().getPort()))
                        .orElse(null),
                resources,
                terminal);
        sound.open(audio, resources, terminal).ifPresent(opened::add);
        Recorder recorder = files.recorder(terminal);
        Backstage backstage = new Backstage(terminal, files.folder(), recorder, page);
        resources.atEnd(() -> recorder.close(System.nanoTime()));
        opened.add(recorder.output());
        page.map(WebConsole::output).ifPresent(opened::add);
        Optional<Subscribers> subscribers = oscPort.map(port -> new Subscribers(port, port.address(), opened));
        subscribers.map(Subscribers::output).ifPresent(opened::add);
        Bridge bridge = new Bridge(
                new BridgeSettings(destination.settings(), null, listening.lateRule()), roomPort, opened, backstage);
        Optional<Whereabouts> whereabouts =
                page.map(any -> new Whereabouts(network, destination, bridge, file, terminal));
        configure(bridge);
        LiveBridge live = resources.own(new LiveBridge(bridge, roomPort, terminal::onFault));
        Bandstand bandstand = resources.own(new Bandstand(rig, bridge, live, file, page, terminal));
        oscPort.ifPresent(port -> live.listen(
                port,
                tablets.serve(bridge, subscribers.orElseThrow(), port.address().getPort(), resources, terminal)));
        page.ifPresent(shown -> {
            shown.show(destination.roomName(), bridge, live);
            SetupPanel.Parts parts = new SetupPanel.Parts(bridge, live, bandstand, outlets, whereabouts.orElseThrow());
            Shelf shelf = new Shelf(Home.find(), files.folder());
            shown.add(new SetupPanel(parts, file, shelf, moved -> shown.show(moved, bridge, live), terminal));
            shown.add(new FilesPanel(bridge, live, files.folder()));
            shown.add(resources.own(new KitPanel(Home.find().resolve("kits"), terminal::say)));
        });
        Venue venue = new Venue(bridge, live, page, recorder, resources, terminal);
        List.of(audio, sip).forEach(medium -> medium.open(venue));
        page.ifPresent(shown -> audio.offer(shown, file));
        live.hurry();
        live.start();
        terminal.say(Text.format(
                "In room '%s' as %s, on UDP port %d. Ctrl-C leaves.",
                destination.roomName(),
                destination.settings().hello().name(),
                roomPort.address().getPort()));
        page.ifPresent(any -> file.update(settings -> remember(rig, settings)));
        return new Session(
                live, bandstand, backstage, () -> whereabouts.ifPresent(here -> here.keep(live)), resources, terminal);
    }

    private String playerName(Settings before) {
        return name != null ? name : before.name().isEmpty() ? System.getProperty("user.name") : before.name();
    }

    private Settings remember(Rig rig, Settings settings) {
        Settings named = name == null ? settings : settings.withName(name);
        return rig.instrument == null || !rig.take.isEmpty() ? named : named.withPlay(rig.words);
    }

    private void configure(Bridge bridge) {
        listening.apply(bridge, System.nanoTime());
        desk.apply(bridge.controls(), System.nanoTime());
        files.apply(bridge.transfers());
    }
}
