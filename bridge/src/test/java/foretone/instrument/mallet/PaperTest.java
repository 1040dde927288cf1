package foretone.instrument.mallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.instrument.Method;
import foretone.music.Nanos;
import foretone.playout.LateRule;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PaperTest {
    @Test
    void itExtendsAQuadraticThroughExactlySevenHeights() {
        Track track = new Track();
        track.add(0, 9999);
        for (int i = 1; i <= 7; i++) {
            track.add(0.005 * i, 200 - 5000 * Math.pow(0.005 * i, 2));
        }
        Forecast forecast = new PaperPredictor(track).predict();
        assertThat(forecast.seconds()).isCloseTo(0.2, within(1e-6));
        assertThat(forecast.speed()).isCloseTo(2000, within(0.01));
    }

    @Test
    void anAbandonedDescentIsUnscheduled() {
        Rig rig = Rig.of(Method.PAPER, false)
                .play(Take.usual().glide(300, 0.5).glide(120, 0.3).glide(300, 0.4).heights);
        assertThat(rig.messages(Message.Prediction.class)).isNotEmpty();
        assertThat(rig.messages(Message.Unschedule.class)).isNotEmpty();
        assertThat(rig.heard(20)).isEmpty();
        assertThat(rig.heard(sent -> sent.isKept() ? Double.NaN : 20, LateRule.DROP))
                .isNotEmpty();
    }

    @Test
    void notesKeepTheMinimumGap() {
        Take take = Take.usual().roll(20, 100, 6).rest(0.2);
        assertThat(new Rig(Method.PAPER, Map.of("--min-gap", "150"))
                        .play(take.heights)
                        .heard(30))
                .hasSize(20);
        for (Method method : Method.values()) {
            assertThat(new Rig(method, Map.of("--min-gap", "250"))
                            .play(take.heights)
                            .heard(30))
                    .hasSize(10);
        }
    }

    @Test
    void onlyPredictionsSound() {
        Take take = Take.usual().strokes(5, 300, 0.7).rest(0.2);
        for (Method method : Method.values()) {
            Rig rig = Rig.of(method, false).play(take.heights);
            assertThat(rig.heard(sent -> sent.isKept() ? 20 : Double.NaN, LateRule.PLAY))
                    .hasSize(method == Method.PAPER ? 0 : 5);
        }
    }

    @Test
    void aPredictionIsSentForEachFrameOfADescent() {
        Rig rig = Rig.of(Method.PAPER, false)
                .play(new Take(200, 0).roll(1, 200, 2.5).rest(0.1).heights);
        assertThat(rig.sent)
                .filteredOn(sent -> sent.atNanos() - Rig.START_NANOS > Nanos.ofSeconds(0.5) && !sent.isKept())
                .hasSizeBetween(39, 44);
    }
}
