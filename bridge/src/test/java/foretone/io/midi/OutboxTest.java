package foretone.io.midi;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private final Outbox outbox = new Outbox();
    private final List<Integer> written = new ArrayList<>();
    private final Outbox.Sink sink = (message, atNanos) -> written.add(message);

    @BeforeEach
    void connect() {
        outbox.connect(0, null);
    }

    @Test
    void aMessageLeavesInThePeriodThatHoldsItsTime() {
        outbox.offer(0x90, 60, 100, 5000);
        assertThat(outbox.drain(5000, sink)).isEqualTo(5000);
        assertThat(written).isEmpty();
        assertThat(outbox.drain(5001, sink)).isEqualTo(Nanos.NEVER);
        assertThat(written).containsExactly(0x903C64);
    }

    @Test
    void aFullQueueStillTakesEveryOwedRelease() {
        for (int key = 0; key < 3 * 2048; key++) {
            outbox.offer(0x90 | (key / 128 % 16), key % 128, 1, 0);
            outbox.drain(1, sink);
        }
        outbox.offer(0xB0, 64, 127, 0);
        for (int flood = 0; flood < 10_000; flood++) {
            outbox.offer(0xF8, 0, 0, 0);
            outbox.offer(0xB0, 123, 0, 0);
        }
        long dropped = outbox.dropped();
        for (int key = 0; key < 3 * 2048; key++) {
            outbox.offer(0x90 | (key / 128 % 16), key % 128, 0, 0);
        }
        outbox.offer(0xB0, 64, 0, 0);
        assertThat(outbox.dropped()).isEqualTo(dropped).isGreaterThan(18_000);
        written.clear();
        outbox.drain(1, sink);
        assertThat(written).startsWith(0xB0407F).endsWith(0x9F7F00, 0xB04000);
        assertThat(written).filteredOn(message -> Message.kind(message) == 0x90).hasSize(3 * 2048);
    }

    @Test
    void closingSendsOnlyReleasesEvenThroughAFullPort() {
        outbox.offer(0x90, 60, 100, 0);
        outbox.offer(0x90, 62, 100, 0);
        outbox.offer(0xB5, 64, 40, 0);
        outbox.offer(0x90, 64, 100, 900);
        outbox.offer(0x80, 62, 9, 900);
        outbox.drain(1, sink);
        written.clear();
        outbox.beginClosing();
        outbox.drain(2, (message, atNanos) -> written.size() < 2 && written.add(message));
        outbox.drain(3, sink);
        outbox.drain(4, sink);
        assertThat(written).containsExactly(0x803E09, 0x803C00, 0xB54000);
    }

    @Test
    void aNewConnectionReleasesAndPlaysNothingStale() {
        outbox.offer(0x90, 60, 100, 0);
        outbox.drain(1, sink);
        outbox.offer(0x90, 61, 100, 2);
        outbox.disconnect();
        outbox.offer(0x80, 60, 0, 3);
        outbox.connect(0, null);
        outbox.offer(0x90, 62, 100, 4);
        outbox.drain(5, sink);
        assertThat(written).containsExactly(0x903C64, 0x803C00, 0x903E64);
    }

    @Test
    void afterADropoutRecentReleasesAreRepeatedUnlessTheKeyIsDownAgain() {
        outbox.offer(0x80, 59, 0, 0);
        outbox.drain(10, sink);
        outbox.offer(0x80, 60, 0, 10);
        outbox.offer(0x80, 61, 0, 10);
        outbox.offer(0x90, 61, 1, 10);
        outbox.drain(20, sink);
        written.clear();
        outbox.repeatReleasesSince(11);
        outbox.drain(30, sink);
        outbox.drain(40, sink);
        assertThat(written).containsExactly(0x803C00);
    }

    @Test
    void whatIsNotMidiIsCountedAndDropped() {
        outbox.offer(0x10, 0, 0, 0);
        outbox.offer(0xF0, 0, 0, 0);
        outbox.offer(0x90, 128, 1, 0);
        outbox.offer(0x90, 1, -1, 0);
        outbox.offer(0xFA, -1, 999, 0);
        outbox.drain(1, sink);
        assertThat(written).containsExactly(0xFA0000);
        assertThat(outbox.dropped()).isEqualTo(4);
    }
}
