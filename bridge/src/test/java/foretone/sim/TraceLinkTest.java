package foretone.sim;

import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.io.file.TraceFile;
import foretone.music.Nanos;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TraceLinkTest {
    private final Link link = new TraceLink(List.of(
            new TraceFile.Row(0, Nanos.NEVER), new TraceFile.Row(SECOND, 10), new TraceFile.Row(2 * SECOND, 20)));

    @Test
    void eachRowHoldsUntilTheNextAndTheTraceLoops() {
        assertThat(LongStream.of(0, SECOND - 1, SECOND, 2 * SECOND, 3 * SECOND - 1, 3 * SECOND, 4 * SECOND)
                        .map(link::delayNanos))
                .containsExactly(Nanos.NEVER, Nanos.NEVER, 10L, 20L, 20L, Nanos.NEVER, 10L);
    }

    @Test
    void aLossStaysALossWhenDelayIsAdded() {
        assertThat(link.plus(link).plus(Link.steady(5)).delayNanos(0)).isEqualTo(Nanos.NEVER);
        assertThat(link.plus(Link.steady(5)).delayNanos(SECOND)).isEqualTo(15);
    }

    @Test
    void theRoomCanBeJoinedBeforeATraceThatStartsWithLoss() {
        assertThat(link.delayNanos(-3 * SECOND)).isEqualTo(20);
    }
}
