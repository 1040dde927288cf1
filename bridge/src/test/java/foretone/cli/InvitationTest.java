package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.io.udp.Endpoints;
import foretone.room.Relay;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvitationTest {
    private static final Invitation INVITATION = new Invitation(
            "Caf\u00e9 $HOME", "a passphrase", "token", List.of("localhost", "[::1]:9"), List.of("127.0.0.1:7"));

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line) {
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), line.split(" "));
    }

    @Test
    void itIsOneSafeWordThatSurvivesLineBreaks() {
        String text = INVITATION.text();
        assertThat(text).matches("foretone1_[\\w-]+");
        assertThat(Invitation.parse(" F" + text.substring(1, 30) + "\r\n" + text.substring(30)))
                .isEqualTo(INVITATION);
    }

    @Test
    void everyCutAndSlipIsRefused() {
        String text = INVITATION.text();
        // The last letter may end in bits that carry nothing.
        for (int i = "foretone1_".length(); i < text.length() - 1; i++) {
            String slip = text.substring(0, i) + (text.charAt(i) == 'A' ? 'B' : 'A') + text.substring(i + 1);
            for (String damaged : List.of(text.substring(0, i), slip, text.substring(1))) {
                assertThat(Invitation.resembles(damaged)).isTrue();
                assertThatThrownBy(() -> Invitation.parse(damaged)).hasMessageContaining("cut short or mistyped");
            }
        }
    }

    @Test
    void eachHasANewRoomAndPassphrase() {
        assertThat(run("invite --relay ::1") + run("invite --relay ::1")).isZero();
        List<Invitation> both = out.toString().lines().map(Invitation::parse).toList();
        assertThat(both).extracting(Invitation::room).hasSize(2).doesNotHaveDuplicates();
        assertThat(both)
                .extracting(Invitation::passphrase)
                .doesNotHaveDuplicates()
                .allMatch(text -> text.length() == 26);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, 127.0.0.1, 7460",
        "127.0.0.1:5, 127.0.0.1, 5",
        "::1, ::1, 7460",
        "[::1], ::1, 7460",
        "[::1]:5, ::1, 5"
    })
    void aRelaysPortMayBeLeftOut(String typed, String host, int port) {
        assertThat(Endpoints.remote("--relay", typed, Relay.DEFAULT_PORT)).isEqualTo(new InetSocketAddress(host, port));
    }

    @ParameterizedTest
    @CsvSource({
        "invite, needs a place to meet",
        "invite --relay 7460, takes HOST or HOST:PORT",
        "invite --relay 127.0.0.1:0, port of --relay",
        "invite --peer 127.0.0.1:1 --token t, --token is for a relay",
        "invite --relay 127.0.0.1:1 --peer 127.0.0.1:1, both --relay and --peer",
        "invite foretone1_x --relay ::1, taken for an invitation",
        "invite --relay=1 --relay=2 --relay=3 --relay=4 --relay=5 --relay=6 --relay=7 --relay=8 --relay=9, at most 8",
        "join foretone1_AAAA, cut short",
        "join foretone2_AAAA, another release",
        "relay --max-rooms 0, --max-rooms",
        "relay --metrics 70000, --metrics",
        "relay --token=, --token is empty"
    })
    void badUseGetsOneLine(String line, String part) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .contains(part)
                .doesNotContain("AAAA");
    }
}
