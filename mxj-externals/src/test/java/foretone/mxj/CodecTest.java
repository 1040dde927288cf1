package foretone.mxj;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.testing.Hosts;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "A", "An", "Ana", "Anna", "Ana 2"})
    void bytesEqualLiblosAtEveryPadding(String name) throws IOException {
        Hosts.require("oscsend", "liblo-tools");
        Process liblo = new ProcessBuilder("oscsend", "-", "/foretone/note", "sif", name, "-70000", "0.1").start();
        byte[] theirs = liblo.getInputStream().readAllBytes();
        Message ours = Message.of("note", name, -70_000, 0.1f);
        assertThat(Codec.encode(ours)).isEqualTo(theirs);
        assertThat(Codec.decode(theirs, theirs.length)).hasToString(ours.toString());
    }

    @Test
    void textIsUtf8() {
        byte[] bytes = Codec.encode(Message.of("bol", "\u0927\u093e"));
        assertThat(bytes).endsWith(0xe0, 0xa4, 0xa7, 0xe0, 0xa4, 0xbe, 0, 0);
        assertThat(Codec.decode(bytes, bytes.length).text(0)).isEqualTo("\u0927\u093e");
    }

    @Test
    void aMessageCutShortAnywhereIsRefused() {
        byte[] bytes = Codec.encode(Message.of("note", "Ana", 1, 2f, "last"));
        for (int length = 0; length < bytes.length; length++) {
            assertThat(Codec.decode(bytes, length)).as("%d bytes", length).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#bundle\0\0\0\0\0\0\0\0\1", "/a\0\0,d\0\0abcdefgh", "/a\0\0i\0\0\0abcd", "lost\0\0\0\0,\0\0\0"})
    void whatABridgeNeverSendsIsRefused(String datagram) {
        assertThat(Codec.decode(datagram.getBytes(US_ASCII), datagram.length())).isNull();
    }
}
