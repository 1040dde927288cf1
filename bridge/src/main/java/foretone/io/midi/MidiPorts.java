package foretone.io.midi;

import foretone.io.Os;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * This computer's MIDI ports. Notices are single lines for the user: which port was chosen, and later, from another
 * thread, that it has gone, is back or has dropped messages.
 */
public final class MidiPorts {
    static final Jack JACK = Os.current() == Os.LINUX ? new Jack(null) : Jack.absent();

    private static final Ports REAL = new Ports(Os.current(), new Devices(Devices::installed), JACK, CoreMidi::load);

    private MidiPorts() {}

    /** A device or a JACK destination. Throws a Problem unless exactly one fits the name best and can be opened. */
    public static MidiOut openOutput(String looseName, Consumer<String> notices) {
        return REAL.openOutput(looseName, notices);
    }

    /** The port named Foretone. Where there can be none, one notice says what to do. */
    public static Optional<MidiOut> openVirtual(Consumer<String> notices) {
        return REAL.openVirtual(notices);
    }

    /** A device or a JACK source, as for outputs. The name Foretone makes a JACK input for the user to connect. */
    public static MidiIn openInput(String looseName, MidiIn.Listener listener, Consumer<String> notices) {
        return REAL.openInput(looseName, listener, notices);
    }

    /** As {@link #openInput}, but it may be the far end of the loopback that stands in for the virtual port. */
    public static MidiIn openInputToTest(String looseName, MidiIn.Listener listener) {
        return REAL.openInputToTest(looseName, listener);
    }

    /** The lines that {@code foretone devices} prints. */
    public static List<String> describe() {
        return REAL.describe();
    }

    public static List<String> inputNames() {
        return REAL.names(true);
    }

    public static List<String> outputNames() {
        return REAL.names(false);
    }
}
