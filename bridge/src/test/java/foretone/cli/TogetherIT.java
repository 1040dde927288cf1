package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.io.file.MidiFile;
import foretone.testing.Hosts;
import foretone.testing.JackServer;
import foretone.testing.Program;
import foretone.testing.Takes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Thru, the click, recording, sharing and the doctor, as real processes on loopback. */
class TogetherIT {
    @TempDir
    Path home;

    private Program run(Map<String, String> environment, String words) throws IOException {
        return Program.foretone(home, environment, words);
    }

    private static String join(String options) throws IOException {
        return "join stage " + options + (options.contains("--osc-in") ? "" : " --osc-in 0")
                + (options.contains("--osc-out") ? "" : " --osc-out " + Program.freePort());
    }

    @Test
    void aJackKeyboardAndTheClickReachAFarJackPort() throws IOException {
        String address = "127.0.0.1:" + Program.freePort();
        int oscIn = Program.freePort();
        try (JackServer jack = JackServer.start();
                JackServer.Dump dump = jack.startDump("daw")) {
            jack.startClient("jack_midiseq", "keys", "24000", "0", "60", "8000");
            jack.awaitPort("keys:out");
            try (Program ben = run(
                            jack.environment(),
                            join("--name Ben --no-virtual-midi --midi-out daw --out-channel ana=5 --listen "
                                    + address));
                    Program ana = run(
                            jack.environment(),
                            join("--name Ana --no-virtual-midi --play thru --midi-in keys"
                                    + " --listen 127.0.0.1:0 --osc-in " + oscIn + " --peer " + address))) {
                ana.await("Ben is here");
                assertThat(dump.awaitEvents(4))
                        .extracting(JackServer.Event::hex)
                        .contains("94 3c 40", "84 3c 40");
                try (Program control = run(Map.of(), "control click start --osc-in " + oscIn)) {
                    assertThat(control.awaitExit()).as("%s", control.lines()).isZero();
                }
                JackServer.await(
                        "clocks",
                        () -> dump.events().stream()
                                        .filter(event -> event.status() == 0xF8)
                                        .count()
                                > 48);
                ben.stop();
                ana.stop();
                JackServer.await("a stop", () -> dump.events().stream().anyMatch(event -> event.status() == 0xFC));
                assertThat(dump.events().stream()
                                .map(JackServer.Event::status)
                                .filter(status -> status > 0xF0)
                                .distinct())
                        .startsWith(0xF2)
                        .contains(0xF8, 0xFC)
                        .containsAnyOf(0xFA, 0xFB);
            }
        }
    }

    @Test
    void oscUnderAPrefixAndBeatsReachLiblo() throws IOException {
        Hosts.require("oscdump", "liblo-tools");
        String address = "127.0.0.1:" + Program.freePort();
        int oscIn = Program.freePort();
        int oscOut = Program.freePort();
        try (Program dump = Program.of("oscdump", "-L", "" + oscOut);
                Program ben = run(Map.of(), join("--name Ben --osc-out " + oscOut + " --listen " + address));
                Program ana = run(
                        Map.of(),
                        join("--name Ana --play thru --osc-prefix /synth --click 140 --meter 3"
                                + " --listen 127.0.0.1:0 --osc-in " + oscIn + " --peer " + address))) {
            ben.await("The click runs at 140 bpm, 3 to the bar");
            ana.await("Ben is here");
            try (Program send =
                    Program.of("oscsend", "127.0.0.1", "" + oscIn, "/synth/cutoff", "dhs", "0.25", "7", "low")) {
                assertThat(send.awaitExit()).isZero();
            }
            assertThat(dump.await("/synth/cutoff")).endsWith("/synth/cutoff fis 0.250000 7 \"low\"");
            assertThat(dump.await("/foretone/beat")).containsPattern("iif \\d+ [123] 140.0");
        }
    }

    @Test
    void aRecordingSurvivesAKillAndASharedFileArrives() throws IOException {
        Path take = Takes.midi(home, 3);
        Path recording = home.resolve("night.mid");
        String address = "127.0.0.1:" + Program.freePort();
        long notes = MidiFile.read(take).events().stream()
                .filter(event -> event.status() == 0x90)
                .count();
        try (Program ben = run(Map.of(), join("--name Ben --record " + recording + " --listen " + address));
                Program ana = run(
                        Map.of(),
                        join("--name Ana --play thru --listen 127.0.0.1:0 --input " + take + " --share " + take
                                + " --peer " + address))) {
            ben.await("Ana shared take.mid");
            ana.await("The recording has ended");
            Program.waitFor(
                    () -> MidiFile.read(recording).events().stream()
                                    .filter(event -> event.status() == 0x90)
                                    .count()
                            == 2 * notes,
                    () -> "the notes were not saved");
        }
        assertThat(MidiFile.read(recording).trackNames()).containsExactly("", "Ana (heard)", "Ana (played)");
        assertThat(home.resolve("shared/take.mid")).hasSameBinaryContentAs(take);
    }

    @Test
    void theDoctorMeasuresARouteAndNamesWhatIsWrong() throws IOException {
        String address = "127.0.0.1:" + Program.freePort();
        int oscIn = Program.freePort();
        try (Program ben = run(Map.of(), join("--name Ben --osc-in " + oscIn + " --listen " + address))) {
            ben.await("In room");
            try (Program doctor = run(
                    Map.of(),
                    "doctor stage --listen 127.0.0.1:0 --midi-out harpsichord --delay 70 --osc-out "
                            + Program.freePort() + " --osc-in " + oscIn + " --peer " + address)) {
                assertThat(doctor.awaitExit()).isOne();
                assertThat(doctor.lines("FIX"))
                        .anyMatch(line -> line.contains("harpsichord"))
                        .anyMatch(line -> line.contains(oscIn + " is busy"));
                assertThat(doctor.lines("Nothing takes OSC at")).hasSize(1);
                assertThat(doctor.lines("of notes would leave within")).hasSize(1);
                assertThat(doctor.lines("Ben, directly from " + address)).hasSize(1);
                assertThat(doctor.lines("mallet will work well")).hasSize(1);
                assertThat(doctor.lines("thru will be usable with --lag auto")).hasSize(1);
            }
        }
    }
}
