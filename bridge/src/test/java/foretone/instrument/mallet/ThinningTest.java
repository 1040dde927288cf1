package foretone.instrument.mallet;

import static foretone.music.Nanos.MILLISECOND;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private final Thinning thinning = new Thinning(() -> 20 * MILLISECOND);

    @Test
    void everyPredictionGoesOnceTheFurthestListenerCouldNeedIt() {
        List<Integer> sentMillis = IntStream.iterate(0, millis -> millis < 100, millis -> millis + 5)
                .filter(millis -> thinning.admits(160 * MILLISECOND, millis == 0, millis * MILLISECOND))
                .boxed()
                .toList();
        assertThat(sentMillis).containsExactly(0, 15, 30, 45, 60, 70, 75, 80, 85, 90, 95);
    }

    @Test
    void aStrikeThatComesNearOrMovesAwayIsToldAtOnce() {
        assertThat(thinning.admits(300 * MILLISECOND, true, 0)).isTrue();
        assertThat(thinning.admits(50 * MILLISECOND, false, MILLISECOND)).isTrue();
        assertThat(thinning.admits(300 * MILLISECOND, false, 2 * MILLISECOND)).isTrue();
        assertThat(thinning.admits(300 * MILLISECOND, false, 3 * MILLISECOND)).isFalse();
        assertThat(thinning.admits(300 * MILLISECOND, true, 4 * MILLISECOND)).isTrue();
    }
}
