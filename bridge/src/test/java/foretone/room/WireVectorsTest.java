package foretone.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors were made from the manual's description, with Python's hashlib and its cryptography package. */
class WireVectorsTest {
    private static final RoomKey KEY = RoomKey.stretch(" CAFE\u0301", "p\u00e4ss phrase ");
    private static final long SENDER = 0x0102030405060708L;
    private static final byte[] BODY = "a body".getBytes(StandardCharsets.US_ASCII);
    private static final String SEALED =
            "4654010009365e0d6fe0e80601020304050607080000000000000009c36362351e23b7733c2d1040" + "348e166adc4bb59c90cb";
    private static final String JOIN =
            "4654018109365e0d6fe0e80601020304050607080000000000000003000102030405060708090a0b"
                    + "0c0d0e0f1011121314151617fdae9ea5910c83216d007e72463a8f296b15f2beee8b6aba0e1c2c02"
                    + "c602b102aeabdf514c0f49765fb5d8f0e112022bf34cdc19b64b4287216c8a81d82cdda3052f114e"
                    + "754ce845c60336eb9704cc0b87716322a5cbb4148c0f7243bd93c677fe7bd2fd619035d479b26fac"
                    + "caef89f7478b1f5b3e0854262f09c96bed5860572849ad30a73f99d2582410467e8e53c204";

    private static String hex(ByteBuffer datagram) {
        return HexFormat.of().formatHex(RelayWire.bytes(datagram, 0, datagram.remaining()));
    }

    @Test
    void sealingGivesTheSameBytes() {
        assertThat(hex(new Seal(KEY, SENDER).close(0, 9, ByteBuffer.allocate(64).put(BODY))))
                .isEqualTo(SEALED);
    }

    @ParameterizedTest
    @ValueSource(bytes = {0, 64})
    void theirDatagramOpensWithOrWithoutARelaysMark(byte kind) {
        ByteBuffer body = ByteBuffer.allocate(64);
        assertThat(new Seal(KEY, SENDER)
                        .open(ByteBuffer.wrap(HexFormat.of().parseHex(SEALED)).put(3, kind), body))
                .isTrue();
        assertThat(body).isEqualTo(ByteBuffer.wrap(BODY));
    }

    @Test
    void aJoinGivesTheSameBytes() {
        byte[] cookie = HexFormat.of().parseHex("000102030405060708090a0b0c0d0e0f1011121314151617");
        RelaySettings settings =
                RelayHost.settings(new RelayToken("sesame"), Set.of(StreamKind.EVENTS, StreamKind.VIDEO_BASE));
        assertThat(hex(Join.write(KEY, SENDER, 3, cookie, settings))).isEqualTo(JOIN);
    }
}
