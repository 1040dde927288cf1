package foretone.io.audio.in;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.music.Nanos;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CaptureClockTest {
    @Property(tries = 20, seed = "1")
    void itFollowsADriftingCardThroughLateBlocksAndLostSound(@ForAll @IntRange(min = -150, max = 150) int driftPpm) {
        CaptureClock clock = new CaptureClock(48_000);
        Random random = new Random(driftPpm);
        for (int block = 1; block <= 20_000; block++) {
            long countedNanos = Nanos.ofMillis(2.0 * block);
            long zeroNanos =
                    Nanos.SECOND + countedNanos * driftPpm / 1_000_000 + (block > 9_000 ? Nanos.ofMillis(40) : 0);
            long found = clock.onBlock(96, zeroNanos + countedNanos + Nanos.ofMillis(5 * random.nextDouble()));
            if (block % 5_000 == 0) {
                assertThat(found).isCloseTo(zeroNanos, within(Nanos.MILLISECOND));
            }
        }
    }
}
