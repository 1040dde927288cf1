package foretone.room;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Nanos;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    private final Outbox outbox = new Outbox();

    private int packetBytes(long nowNanos) {
        ByteBuffer body = ByteBuffer.allocate(Seal.MAX_BODY_BYTES);
        outbox.fill(body, nowNanos);
        return body.position();
    }

    private List<Long> packetsOfItsOwnMillis() {
        List<Long> times = new ArrayList<>();
        while (outbox.dueNanos() != Nanos.NEVER) {
            long nowNanos = Math.max(0, outbox.dueNanos());
            assertThat(packetBytes(nowNanos)).isPositive();
            times.add(nowNanos / Nanos.MILLISECOND);
        }
        return times;
    }

    @Test
    void onACleanLinkTheLateRepeatsAreLeftToTheHeartbeats() {
        outbox.add(0, new byte[8], true, 0);
        assertThat(packetsOfItsOwnMillis()).containsExactly(0L, 3L, 8L, 18L, 38L, 78L);
        assertThat(packetBytes(Outbox.KEEP_NANOS)).isPositive();
    }

    @Test
    void onALossyLinkAllHavePacketsOfTheirOwn() {
        outbox.setLossy(true);
        outbox.add(0, new byte[8], true, 0);
        assertThat(packetsOfItsOwnMillis()).containsExactly(0L, 3L, 8L, 18L, 38L, 78L, 158L, 318L);
    }

    @Test
    void anUnhurriedMessageRidesInHeartbeatsAndMakesNoPacketDue() {
        outbox.setLossy(true);
        outbox.addUnhurried(0, new byte[8], true);
        assertThat(outbox.dueNanos()).isEqualTo(Nanos.NEVER);
        outbox.onHeartbeat(0);
        assertThat(packetBytes(0)).isPositive();
        assertThat(outbox.dueNanos()).isEqualTo(Nanos.NEVER);
        assertThat(packetBytes(Room.HEARTBEAT_NANOS)).isPositive();
    }

    @Test
    void aLongUnhurriedMessageLeavesRoomForTheRepeatOfARelease() {
        int echoesOfAFullRoomBytes = 445;
        outbox.add(0, "release".getBytes(US_ASCII), true, 0);
        packetsOfItsOwnMillis();
        outbox.addUnhurried(1, new byte[252], true);
        for (int beat = 1; beat <= 2; beat++) {
            ByteBuffer body = ByteBuffer.allocate(Seal.MAX_BODY_BYTES).position(echoesOfAFullRoomBytes);
            outbox.onHeartbeat(beat * Room.HEARTBEAT_NANOS);
            outbox.fill(body, beat * Room.HEARTBEAT_NANOS);
            assertThat(new String(body.array(), US_ASCII)).contains("release");
            assertThat(outbox.dueNanos()).isEqualTo(Nanos.NEVER);
        }
    }

    @Test
    void repeatsNeverKeepANewMessageFromLeaving() {
        Random random = new Random(1);
        for (long nowNanos = 0; nowNanos < 20 * Nanos.SECOND; nowNanos += 10 * Nanos.MILLISECOND) {
            outbox.add(0, new byte[random.nextInt(32)], true, nowNanos);
            packetBytes(nowNanos);
            outbox.addUnhurried(1, new byte[random.nextInt(Outbox.MAX_MESSAGE_BYTES + 1)], true);
            outbox.onHeartbeat(nowNanos);
            packetBytes(nowNanos);
            assertThat(outbox.dueNanos()).isGreaterThan(nowNanos);
        }
    }
}
