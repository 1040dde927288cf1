package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.Instruments;
import foretone.io.osc.OscCodec;
import foretone.io.udp.Endpoints;
import foretone.io.udp.UdpPort;
import foretone.music.Height;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.testing.Hosts;
import foretone.testing.Program;
import foretone.testing.Takes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real bridges, as processes on loopback. */
class JoinIT {
    @TempDir
    Path home;

    private Program join(Map<String, String> environment, String options) throws IOException {
        String oscOut = options.contains("--osc-out") ? "" : " --osc-out 127.0.0.1:" + Program.freePort();
        String oscIn = options.contains("--osc-in") ? "" : " --osc-in 0";
        return Program.foretone(home, environment, "join stage --no-console " + options + oscOut + oscIn);
    }

    private Program join(String options) throws IOException {
        return join(Map.of(), options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "[::1]"})
    void aRecordingReachesLiblosDumpAtTwoDestinations(String host) throws IOException {
        Hosts.require("oscdump", "liblo-tools");
        int[] ports = {Program.freePort(), Program.freePort(), Program.freePort()};
        String far = host + ":" + ports[0];
        try (Program dump = Program.of("oscdump", "-L", "" + ports[1]);
                Program second = Program.of("oscdump", "-L", "" + ports[2]);
                Program ben = join("--name Ben --listen " + far + " --osc-out 127.0.0.1:" + ports[1]
                        + " --osc-out 127.0.0.1:" + ports[2] + "@10");
                Program ana = join("--name An\u00e4 --listen " + host + ":0 --peer " + far
                        + " --play mallet --pitch 50 --channel 3 --input " + Takes.heights(home, 4))) {
            ben.await("An\u00e4 is here, playing mallet");
            ana.await("The recording has ended");
            ana.stop();
            ben.await("has left");
            assertThat(dump.await("/foretone/note", 3)).containsPattern("/foretone/note siiif \"An.*\" 3 50 \\d+ \\d+");
            assertThat(dump.await("/foretone/predict")).contains("/foretone/predict sifiiif");
            assertThat(second.await("/foretone/note", 3)).contains(" 3 50 ");
            assertThat(ana.lines("They hear")).isNotEmpty();
        }
    }

    @Test
    void heightsByOscSurviveRubbishAndTheProfileIsKept() throws IOException {
        Hosts.require("oscsend", "liblo-tools");
        int oscIn = Program.freePort();
        int listen = Program.freePort();
        String options = "--name Ana --play mallet --listen 127.0.0.1:" + listen + " --osc-in " + oscIn;
        try (Program ana = join(options);
                UdpPort sensor = UdpPort.onLoopback()) {
            ana.await("In room");
            sensor.send(ByteBuffer.wrap(new byte[] {'/', 'x', 1}), Endpoints.loopback(oscIn));
            sensor.send(ByteBuffer.allocate(9000), Endpoints.loopback(listen));
            try (Program send = Program.of("oscsend", "127.0.0.1", "" + oscIn, "/foretone/mallet/height", "s", "x")) {
                assertThat(send.awaitExit()).isZero();
            }
            OscCodec codec = new OscCodec();
            long startNanos = System.nanoTime();
            for (Input input : Instruments.named("mallet").orElseThrow().generatedTake(1, 5)) {
                LockSupport.parkNanos(startNanos + input.timeNanos() - System.nanoTime());
                List<Object> arguments =
                        List.of(0, (float) ((Height) input).height(), (float) Nanos.toMillis(input.timeNanos()));
                sensor.send(codec.encode("/foretone/mallet/height", arguments), Endpoints.loopback(oscIn));
            }
            ana.stop();
            assertThat(ana.lines("You have played")).isNotEmpty();
            assertThat(ana.lines("Ignored so far"))
                    .last()
                    .asString()
                    .contains("2 malformed OSC", "1 malformed datagram");
        }
        try (Program again = join(options + " --seconds 0")) {
            assertThat(again.awaitExit()).isZero();
            assertThat(again.lines("Starting from what was learned before")).hasSize(1);
        }
    }

    @Test
    void aWrongPassphraseASilentPeerAndABusyPortSayWhatToTry() throws IOException {
        String address = "127.0.0.1:" + Program.freePort();
        try (Program ben = join("--listen " + address);
                Program eve =
                        join(Map.of("FORETONE_PASSPHRASE", "a guess"), "--listen 127.0.0.1:0 --peer " + address)) {
            ben.await("different passphrase");
            eve.await("Nothing has arrived from " + address);
            try (Program third = join("--listen " + address)) {
                assertThat(third.awaitExit()).isOne();
                assertThat(third.lines()).singleElement().asString().contains("is busy", "--listen");
            }
            assertThat(ben.lines("is here")).isEmpty();
        }
    }

    @Test
    void aMissingPassphraseIsBadUse() throws IOException {
        try (Program ana = join(Map.of("FORETONE_PASSPHRASE", ""), "--listen 127.0.0.1:0")) {
            assertThat(ana.awaitExit()).isEqualTo(2);
            assertThat(ana.lines()).singleElement().asString().contains("FORETONE_PASSPHRASE");
        }
    }

    @Test
    void aKilledPeerIsHeardAgainWhenItComesBack() throws IOException {
        String address = "127.0.0.1:" + Program.freePort();
        try (Program ben = join("--name Ben --listen " + address)) {
            for (int run = 1; run <= 2; run++) {
                try (Program ana = join("--name Ana --listen 127.0.0.1:0 --peer " + address)) {
                    ana.await("Ben is here");
                    ben.await("Ana is here", run);
                }
            }
        }
    }

    @Test
    void theDemoLeavesAStereoRecording() throws Exception {
        Path folder = home.resolve("out");
        try (Program demo = Program.foretone(
                home, Map.of(), "demo --seconds 4 --no-console --osc-out " + Program.freePort() + " --out " + folder)) {
            assertThat(demo.awaitExit()).as("%s", demo.lines()).isZero();
            assertThat(demo.lines("generated")).isNotEmpty();
            assertThat(demo.lines("plain forwarding")).isNotEmpty();
        }
        var wav = javax.sound.sampled.AudioSystem.getAudioFileFormat(
                folder.resolve("demo.wav").toFile());
        assertThat(wav.getFormat().getChannels()).isEqualTo(2);
        assertThat(wav.getFrameLength() / wav.getFormat().getFrameRate()).isGreaterThan(6);
        assertThat(home.resolve("profiles")).doesNotExist();
    }
}
