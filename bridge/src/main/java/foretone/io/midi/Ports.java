package foretone.io.midi;

import foretone.io.Os;
import foretone.music.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Chooses among the ports of the MIDI systems that it is given. {@link MidiPorts} gives it the real ones. */
final class Ports {
    static final String OWN_NAME = "Foretone";

    /** A port, and how to find it again. */
    record Choice<T>(Endpoint<T> port, Supplier<Optional<Endpoint<T>>> finder) {}

    private final Os os;
    private final Devices devices;
    private final Jack jack;
    private final Supplier<CoreMidi> coreMidi;

    Ports(Os os, Devices devices, Jack jack, Supplier<CoreMidi> coreMidi) {
        this.os = os;
        this.devices = devices;
        this.jack = jack;
        this.coreMidi = coreMidi;
    }

    MidiOut openOutput(String looseName, Consumer<String> notices) {
        return withJack(
                () -> open("MIDI output", choose(looseName, this::outputs, "MIDI output", howToGetPorts()), notices));
    }

    Optional<MidiOut> openVirtual(Consumer<String> notices) {
        try {
            return Optional.of(withJack(() -> openVirtualOrRefuse(notices)));
        } catch (Problem problem) {
            notices.accept("No virtual MIDI port: " + problem.line());
            return Optional.empty();
        }
    }

    MidiIn openInput(String looseName, MidiIn.Listener listener, Consumer<String> notices) {
        return listen(
                () -> isOwnName(looseName)
                        ? ownInput()
                        : choose(looseName, this::inputs, "MIDI input", howToGetPorts()),
                listener,
                notices);
    }

    /** A test of loopMIDI has to hear the port named Foretone, which a player must not. */
    MidiIn openInputToTest(String looseName, MidiIn.Listener listener) {
        return os == Os.WINDOWS
                ? listen(() -> choose(looseName, devices::inputs, "MIDI input", howToGetPorts()), listener, any -> {})
                : openInput(looseName, listener, any -> {});
    }

    private MidiIn listen(Supplier<Choice<Inbox>> chooser, MidiIn.Listener listener, Consumer<String> notices) {
        return withJack(() -> {
            Choice<Inbox> choice = chooser.get();
            Inbox inbox = new Inbox(listener);
            Keeper<Inbox> keeper = new Keeper<>("MIDI input", inbox, choice.port(), choice.finder(), notices);
            KeptIn in = new KeptIn(inbox, keeper);
            jack.enter();
            keeper.start(in, jack::leave);
            return in;
        });
    }

    /** Each name once, since a name is all that chooses a port. */
    List<String> names(boolean isForInput) {
        return withJack(() -> (isForInput ? inputs() : outputs())
                .stream().map(Endpoint::name).distinct().toList());
    }

    List<String> describe() {
        return withJack(() -> {
            List<String> lines = new ArrayList<>();
            describe("MIDI outputs", outputs(), lines);
            describe("MIDI inputs", inputs(), lines);
            try {
                String port = os == Os.MAC
                        ? OWN_NAME + " (CoreMIDI, or else the IAC bus)"
                        : ownOutput().port().description();
                lines.add("Virtual MIDI port: " + port + ", opened when you join a room");
            } catch (Problem problem) {
                lines.add("No virtual MIDI port: " + problem.line());
            }
            return lines;
        });
    }

    private <T> void describe(String heading, List<Endpoint<T>> ports, List<String> lines) {
        lines.add(heading + ":");
        ports.forEach(port -> lines.add("  " + port.description()));
        if (Devices.hasNoRealPort(ports)) {
            lines.add((ports.isEmpty() ? "  None. " : "  No other. ") + howToGetPorts());
        }
    }

    private MidiOut openVirtualOrRefuse(Consumer<String> notices) {
        String role = "Virtual MIDI port";
        if (os == Os.MAC) {
            // A process's first CoreMIDI client fixes the run loop that hears of plugging and unplugging. That must
            // be CoreMIDI4J's, which listing makes on the main loop: this thread has none.
            devices.outputs();
            Endpoint<Outbox> source = new Endpoint<>(
                    OWN_NAME, "CoreMIDI", outbox -> CoreMidiSource.open(coreMidi.get(), OWN_NAME, outbox));
            try {
                return open(role, new Choice<>(source, () -> Optional.of(source)), notices);
            } catch (Problem | LinkageError refused) {
                return open(role, ownOutput(), notices);
            }
        }
        return open(role, ownOutput(), notices);
    }

    /** On macOS, the fallback. */
    private Choice<Outbox> ownOutput() {
        Set<String> patch = new HashSet<>();
        return switch (os) {
            case LINUX -> required(() -> jack.ownOutput(patch), jack::whyAbsent);
            case MAC ->
                required(
                        () -> devices.outputs().stream()
                                .filter(port -> port.name().contains("IAC")
                                        || port.name().equals("Bus 1"))
                                .findFirst(),
                        () -> "CoreMIDI made none and the IAC bus is off. " + howToGetPorts());
            case WINDOWS ->
                required(
                        () -> devices.outputs().stream()
                                .filter(port -> isOwnName(port.name()))
                                .findFirst(),
                        () -> "Windows lets no program make one; add a port named Foretone in loopMIDI,"
                                + " or name another loopback port with --midi-out");
        };
    }

    private Choice<Inbox> ownInput() {
        if (os != Os.LINUX) {
            throw Problem.failure("the port Foretone is this bridge's output, and listening to it would make a loop;"
                    + " name a device or another loopback port");
        }
        Set<String> patch = new HashSet<>();
        return required(() -> jack.ownInput(patch), () -> "cannot make the MIDI input Foretone: " + jack.whyAbsent());
    }

    private MidiOut open(String role, Choice<Outbox> choice, Consumer<String> notices) {
        Outbox outbox = new Outbox();
        Keeper<Outbox> keeper = new Keeper<>(role, outbox, choice.port(), choice.finder(), notices);
        KeptOut out = new KeptOut(outbox, keeper);
        jack.enter();
        keeper.start(out, jack::leave);
        return out;
    }

    /** A port may come back under a slightly different name, but its neighbours never stand in for it. */
    static <T> Choice<T> choose(
            String looseName, Supplier<List<Endpoint<T>>> list, String kind, String whenThereAreNone) {
        List<Endpoint<T>> ports = list.get();
        Endpoint<T> chosen = LooseName.choose(looseName, ports, kind, whenThereAreNone);
        List<String> neighbours = ports.stream()
                .map(Endpoint::name)
                .filter(name -> !name.equals(chosen.name()))
                .flatMap(name -> Stream.of(name, Devices.nameAlone(name)))
                .toList();
        return new Choice<>(chosen, () -> {
            List<Endpoint<T>> candidates = list.get().stream()
                    .filter(port -> !neighbours.contains(port.name()))
                    .toList();
            List<Endpoint<T>> matches = LooseName.matches(looseName, candidates);
            return matches.stream()
                    .filter(port -> matches.size() == 1 || port.name().equals(chosen.name()))
                    .findFirst();
        });
    }

    static <T> Choice<T> required(Supplier<Optional<Endpoint<T>>> finder, Supplier<String> whyNot) {
        return new Choice<>(finder.get().orElseThrow(() -> Problem.failure(whyNot.get())), finder);
    }

    private List<Endpoint<Outbox>> outputs() {
        return Stream.concat(devices.outputs().stream(), jack.outputs().stream())
                .toList();
    }

    /** macOS and loopMIDI list this bridge's own output among the inputs. */
    private List<Endpoint<Inbox>> inputs() {
        return Stream.concat(devices.inputs().stream().filter(port -> !isOwnName(port.name())), jack.inputs().stream())
                .toList();
    }

    static boolean isOwnName(String name) {
        return LooseName.key(name).equals(LooseName.key(OWN_NAME));
    }

    private <T> T withJack(Supplier<T> action) {
        jack.enter();
        try {
            return action.get();
        } finally {
            jack.leave();
        }
    }

    /** What to tell a user who sees no MIDI port. */
    private String howToGetPorts() {
        return switch (os) {
            case LINUX ->
                "Plug in a device or start JACK. Programs that offer only ALSA sequencer ports are seen after"
                        + " 'sudo modprobe snd-virmidi', or in JACK through a2jmidid.";
            case MAC ->
                "Plug in a device, or in Audio MIDI Setup open Window > Show MIDI Studio > IAC Driver and tick"
                        + " 'Device is online'.";
            case WINDOWS -> "Plug in a device, or make a loopback port with loopMIDI or Windows MIDI Services.";
        };
    }
}
