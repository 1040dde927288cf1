package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.io.udp.RelayPort;
import foretone.testing.Hosts;
import foretone.testing.Program;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real relays and invitations, on loopback. */
class RelayIT {
    @TempDir
    Path home;

    private Program run(Map<String, String> environment, String words) throws IOException {
        return Program.foretone(home, environment, words);
    }

    private Program join(Map<String, String> environment, String words) throws IOException {
        return run(environment, "join " + words + " --no-console --osc-in 0 --osc-out " + Program.freePort());
    }

    private static String get(Program relay, String path) throws IOException {
        String base = relay.await("Health and metrics").replaceFirst(".*(http://[^/]+).*", "$1");
        try (InputStream in = URI.create(base + path).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, ''", "[::1], ''", "127.0.0.1, ' --portable'"})
    void anInvitationIsAllThatPlayersNeed(String host, String sockets) throws IOException {
        String address = host + ":" + Program.freePort();
        String listen = " --listen " + host + ":0";
        try (Program relay = run(
                        Map.of("FORETONE_RELAY_TOKEN", "sesame"), "relay --metrics 0 --listen " + address + sockets);
                Program invite = run(Map.of(), "invite stage --token sesame --relay " + address)) {
            String invitation = invite.await("foretone1_");
            try (Program ana = join(Map.of("FORETONE_PASSPHRASE", ""), invitation + " --name Ana" + listen);
                    Program ben = join(Map.of("FORETONE_INVITATION", invitation), "- --name Ben" + listen);
                    Program eve = join(Map.of(), "stage --token guess --relay " + address + listen)) {
                ana.await("Ben is here");
                ben.await("Ana is here");
                eve.await("does not accept this token");
                relay.await("2 players in 1 room");
                assertThat(get(relay, "/health")).isEqualTo("ok\n");
                assertThat(get(relay, "/metrics"))
                        .contains("# TYPE foretone_relay_members gauge\nforetone_relay_members 2\n");
                assertThatThrownBy(() -> get(relay, "/other")).isInstanceOf(FileNotFoundException.class);
                ana.stop();
                assertThat(ana.lines("In room 'stage'")).hasSize(1);
                assertThat(String.join("", ana.lines()))
                        .doesNotContain(
                                invitation,
                                "sesame",
                                Invitation.parse(invitation).passphrase());
            }
            relay.stop();
            assertThat(relay.lines()).last().isEqualTo("The relay has stopped.");
        }
    }

    @Test
    void twoRelaysShareAComputerButNotAPort() throws IOException {
        String address = "127.0.0.1:" + Program.freePort();
        try (Program first = run(Map.of(), "relay --listen " + address)) {
            first.await("Relaying on");
            try (Program second = run(Map.of(), "relay --listen 127.0.0.1:0");
                    Program third = run(Map.of(), "relay --listen " + address)) {
                second.await("7461 is busy, so a free one is used");
                assertThat(get(second, "/health")).isEqualTo("ok\n");
                assertThat(third.awaitExit()).isOne();
                assertThat(third.lines()).singleElement().asString().contains("is busy", "--listen");
            }
        }
    }

    /** Of the benchmark's figures, only this one does not depend on how busy the computer is. */
    @Test
    void forwardingAllocatesNothing() throws IOException {
        Hosts.requireThat(RelayPort.Kind.best() == RelayPort.Kind.BATCHED, "batched sockets need 64-bit Linux");
        try (Program benchmark = run(Map.of(), "benchmark relay --seconds 2")) {
            assertThat(benchmark.await("relay, batched")).containsPattern("; 0\\.\\d\\d bytes allocated");
        }
    }

    @Test
    void systemdAcceptsTheUnit() throws IOException {
        Hosts.require("systemd-analyze", "systemd");
        String unit = Files.readString(Program.ROOT.resolve("src/systemd/foretone-relay.service"));
        // It checks that the program exists, which is so only once installed.
        Path copy = Files.writeString(home.resolve("foretone-relay.service"), unit.replace("/usr/bin/java", "/bin/sh"));
        try (Program verify = Program.of("systemd-analyze", "verify", "--man=no", copy.toString())) {
            assertThat(verify.awaitExit()).as("%s", verify.lines()).isZero();
            assertThat(verify.lines("foretone-relay")).isEmpty();
        }
    }
}
