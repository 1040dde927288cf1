package foretone.io.midi;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Nanos;
import org.junit.jupiter.api.Test;

class CycleTest {
    private final long start = 9000 * Nanos.SECOND;
    private final Cycle cycle = new Cycle(start, start + 10_000_000, 500);

    @Test
    void timesMapToFramesAndBack() {
        assertThat(cycle.frameAt(Outbox.AT_ONCE)).isZero();
        assertThat(cycle.frameAt(start + 19_999)).isZero();
        assertThat(cycle.frameAt(start + 20_000)).isOne();
        assertThat(cycle.frameAt(start + 9_999_999)).isEqualTo(499);
        assertThat(cycle.playedNanos(250)).isEqualTo(start - 5_000_000);
    }

    @Test
    void jacksEstimateStandsUntilItStraysFromTheRealWake() {
        assertThat(cycle.near(start + 500_000)).isEqualTo(cycle);
        assertThat(cycle.near(start - 500_000)).isEqualTo(cycle);
        assertThat(cycle.near(start + 12_000_000)).isEqualTo(new Cycle(start + 11_500_000, start + 21_500_000, 500));
        assertThat(cycle.near(start - 9_000_000)).isEqualTo(new Cycle(start - 8_500_000, start + 1_500_000, 500));
    }
}
