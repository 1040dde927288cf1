package foretone.io.midi;

import static foretone.testing.JackServer.await;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.io.Os;
import foretone.music.Nanos;
import foretone.testing.JackServer;
import foretone.testing.JackServer.Dump;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JackIT {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private JackServer server;
    private Ports ports;

    @BeforeEach
    void startServer() {
        server = JackServer.start();
        ports = portsOf(server.name());
    }

    @AfterEach
    void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void theVirtualPortCarriesEachLengthInOrderAndReleasesOnClosing() {
        Dump dump = server.startDump("daw");
        try (MidiOut out = ports.openVirtual(notices::add).orElseThrow()) {
            server.connect("Foretone:out", dump.port());
            long at = System.nanoTime() + out.leadNanos();
            out.send(0x90, 60, 100, at);
            out.send(0xB1, 64, 127, at + Nanos.MILLISECOND);
            out.send(0xC2, 5, 0, at - Nanos.SECOND);
            out.send(0xF8, 0, 0, at);
            out.send(0xF2, 1, 2, at);
            dump.awaitEvents(5);
        }
        assertThat(hex(dump, 7))
                .containsExactly("90 3c 64", "b1 40 7f", "c2 05", "f8", "f2 01 02", "80 3c 00", "b1 40 00");
        assertThat(notices).containsExactly("Virtual MIDI port: Foretone:out (JACK)");
        assertThat(server.ports()).noneMatch(port -> port.startsWith("Foretone"));
    }

    @Test
    void aDestinationIsFoundByNameAndReleasedWhenItReturns() {
        Dump dump = server.startDump("Big Synth");
        assertThat(ports.describe()).contains("  Big Synth:input (JACK)");
        try (MidiOut out = ports.openOutput("synth", notices::add)) {
            out.send(0x93, 60, 100, System.nanoTime());
            assertThat(hex(dump, 1)).containsExactly("93 3c 64");
            dump.close();
            awaitNotices("has gone", 1);
            assertThat(hex(server.startDump("Big Synth"), 1)).containsExactly("83 3c 00");
        }
    }

    @Test
    void portsAndTheirConnectionsComeBackWithTheServer() {
        Recorder recorder = new Recorder();
        try (MidiOut out = ports.openVirtual(notices::add).orElseThrow();
                MidiIn in = ports.openInput("foretone", recorder, notices::add)) {
            server.connect("Foretone:out", server.startDump("daw").port());
            // Connections are noted twice a second.
            Waits.pause(2000);
            server.restart();
            Dump dump = server.startDump("daw");
            awaitNotices("is back", 2);
            await(
                    "the old connection",
                    () -> server.connectionsOf("Foretone:out").contains(dump.port()));
            server.connect("Foretone:out", "Foretone:in");
            out.send(0x90, 61, 1, System.nanoTime());
            assertThat(hex(dump, 1)).containsExactly("90 3d 01");
            await("the note", () -> recorder.heard.contains("90 3d 01"));
            assertThat(recorder.heard).startsWith("gone");
            assertThat(in.description()).isEqualTo("Foretone:in (JACK)");
        }
    }

    @Test
    void aSourceIsHeardInOrderAndItsLossIsTold() {
        Process keys = server.startClient("jack_midiseq", "keys", "4800", "0", "60", "2400");
        server.awaitPort("keys:out");
        Recorder recorder = new Recorder();
        try (MidiIn in = ports.openInput("KEYS", recorder, notices::add)) {
            await("notes", () -> recorder.heard.size() >= 5);
            JackServer.end(keys);
            await("the loss", () -> recorder.heard.contains("gone"));
            assertThat(in.description()).isEqualTo("keys:out (JACK)");
        }
        assertThat(recorder.heard).containsSequence("90 3c 40", "80 3c 40", "90 3c 40");
        assertThat(recorder.timesNanos).isSorted();
    }

    @Test
    void withNoServerThereIsOneNoticeAndNoServerIsStarted() {
        Ports alone = portsOf(server.name() + "-absent");
        assertThat(alone.openVirtual(notices::add)).isEmpty();
        assertThat(notices).singleElement().asString().contains("no JACK server is running");
        assertThat(alone.describe()).last().asString().contains("no JACK server is running");
    }

    private void awaitNotices(String text, int count) {
        await(
                text,
                () -> notices.stream().filter(notice -> notice.contains(text)).count() >= count);
    }

    private static List<String> hex(Dump dump, int count) {
        return dump.awaitEvents(count).stream().map(JackServer.Event::hex).toList();
    }

    private static Ports portsOf(String serverName) {
        return new Ports(Os.LINUX, new Devices(List::of), new Jack(serverName), CoreMidi::load);
    }
}
