package foretone.instrument.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GridTest {
    /** Forty even strokes, of which the last is 30 ms late. */
    private static Grid after(double gapSeconds) {
        Grid grid = new Grid();
        for (int i = 1; i <= 40; i++) {
            grid.hear(i * gapSeconds + (i == 40 ? 0.03 : 0), gapSeconds, 0);
        }
        return grid;
    }

    @Test
    void oneLateStrokeHardlyMovesTheNextStep() {
        assertThat(after(0.13).seconds(1)).isCloseTo(41 * 0.13, within(0.01));
        assertThat(after(0.13).drawn(41 * 0.13 + 0.03, 1)).isCloseTo(41 * 0.13, within(0.02));
    }

    @Test
    void slowStrokesAreLeftWhereTheyAre() {
        assertThat(after(0.5).drawn(20.53, 1)).isEqualTo(20.53);
    }
}
