package foretone.io.midi;

import java.util.Locale;

/** The operating systems, and what to tell a user of each who sees no MIDI port. */
enum Os {
    LINUX("Plug in a device or start JACK. Programs that offer only ALSA sequencer ports are seen after"
            + " 'sudo modprobe snd-virmidi', or in JACK through a2jmidid."),
    MAC("Plug in a device, or in Audio MIDI Setup open Window > Show MIDI Studio > IAC Driver and tick"
            + " 'Device is online'."),
    WINDOWS("Plug in a device, or make a loopback port with loopMIDI or Windows MIDI Services.");

    private final String howToGetPorts;

    Os(String howToGetPorts) {
        this.howToGetPorts = howToGetPorts;
    }

    static Os current() {
        String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        return name.startsWith("mac") ? MAC : name.startsWith("windows") ? WINDOWS : LINUX;
    }

    String howToGetPorts() {
        return howToGetPorts;
    }
}
