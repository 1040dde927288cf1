package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.Tape;
import foretone.io.file.MidiTracks;
import foretone.io.udp.DelayLine;
import foretone.io.udp.Endpoints;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.testing.Etude;
import foretone.testing.JackServer;
import foretone.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processes 150 ms apart, each from a JACK keyboard to the other's JACK port, and each with only its own part. */
class DuetIT {
    private static final List<Integer> PRIMO = List.of(72, 76, 79, 77);
    private static final List<Integer> SECONDO = List.of(48, 43, 45, 41);

    /** jack_midiseq plays at 64. A score that is written otherwise makes a first prediction differ from its note. */
    private static final int PLAYED_VELOCITY = 64;

    @TempDir
    Path folder;

    private Program join(JackServer jack, String name, List<Integer> bar, int port, int peerPort) throws IOException {
        List<Integer> pitches =
                Collections.nCopies(100, bar).stream().flatMap(List::stream).toList();
        List<Tape.Entry> entries = new ArrayList<>();
        for (Midi midi : new Etude(pitches, List.of()).play(beat -> 0.5)) {
            int velocity = midi.kind() == Midi.NOTE_ON ? PLAYED_VELOCITY + 30 : midi.data2();
            entries.add(new Tape.Entry(name, false, new Midi(midi.timeNanos(), midi.status(), midi.data1(), velocity)));
        }
        Path score = folder.resolve(name + ".mid");
        MidiTracks.write(score, entries);
        List<String> keys = new ArrayList<>(List.of("jack_midiseq", name + "keys", "96000"));
        for (int beat = 0; beat < bar.size(); beat++) {
            keys.addAll(List.of("" + beat * 24_000, "" + bar.get(beat), "12000"));
        }
        jack.startClient(keys.toArray(String[]::new));
        jack.awaitPort(name + "keys:out");
        return Program.foretone(
                folder.resolve(name),
                jack.environment(),
                ("join stage --name @ --mute @ --no-virtual-midi --midi-in @keys --midi-out @daw --play duet")
                                .replace("@", name)
                        + " --osc-in 0 --score " + score + " --osc-out " + Program.freePort() + " --listen 127.0.0.1:"
                        + port
                        + " --peer 127.0.0.1:" + peerPort);
    }

    private static List<JackServer.Event> starts(JackServer.Dump dump) {
        return dump.events().stream()
                .filter(event -> event.status() == Midi.NOTE_ON)
                .toList();
    }

    private List<String> rehearsals(String words, int exitCode) throws IOException {
        try (Program program = Program.foretone(folder.resolve("ana"), Map.of(), words)) {
            assertThat(program.awaitExit()).as("%s", program.lines()).isEqualTo(exitCode);
            return program.lines();
        }
    }

    @Test
    void eachHearsTheOthersPartPredictedAndTheTakeIsRemembered() throws IOException {
        int anaPort = Program.freePort();
        int benPort = Program.freePort();
        List<RuntimeException> faults = new CopyOnWriteArrayList<>();
        try (JackServer jack = JackServer.start();
                JackServer.Dump atAna = jack.startDump("anadaw");
                JackServer.Dump atBen = jack.startDump("bendaw");
                DelayLine line = new DelayLine(
                        Endpoints.loopback(anaPort), Endpoints.loopback(benPort), Nanos.ofMillis(150), faults::add);
                Program ana = join(jack, "ana", PRIMO, anaPort, line.firstPeer().getPort());
                Program ben =
                        join(jack, "ben", SECONDO, benPort, line.secondPeer().getPort())) {
            for (JackServer.Dump dump : List.of(atAna, atBen)) {
                // Only the sequencer can sound a velocity that nobody played.
                JackServer.await(
                        "a predicted note at " + dump.port(),
                        () -> starts(dump).size() >= 16
                                && starts(dump).stream().anyMatch(event -> event.data2() != PLAYED_VELOCITY));
            }
            ana.stop();
            ben.stop();
            assertThat(starts(atBen)).extracting(JackServer.Event::data1).hasSameElementsAs(PRIMO);
            assertThat(starts(atAna)).extracting(JackServer.Event::data1).hasSameElementsAs(SECONDO);
            for (JackServer.Dump dump : List.of(atAna, atBen)) {
                JackServer.await(
                        "the last release",
                        () -> dump.events().get(dump.events().size() - 1).status() == Midi.NOTE_OFF);
            }
        }
        assertThat(faults).isEmpty();
        List<String> listed = rehearsals("rehearsals", 0);
        assertThat(listed).hasSize(2).last().asString().matches("[0-9a-f]{12} +ana +0\\.\\d .*");
        assertThat(rehearsals("rehearsals --clear sonata", 2))
                .singleElement()
                .asString()
                .contains("No piece 'sonata'");
        assertThat(rehearsals("rehearsals --clear " + listed.get(1).substring(0, 12), 0))
                .containsExactly("Forgot 1 piece.");
        assertThat(rehearsals("rehearsals", 0)).singleElement().asString().startsWith("No rehearsal");
    }
}
