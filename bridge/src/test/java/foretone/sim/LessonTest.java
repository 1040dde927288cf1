package foretone.sim;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.engine.Timing;
import foretone.music.Nanos;
import foretone.music.Stroke;
import foretone.playout.LateRule;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tintal at 0.3 s a beat, as it is played in a lesson. */
class LessonTest {
    private static final String[] THEKA =
            "dha dhin dhin dha dha dhin dhin dha dha tin tin ta ta dhin dhin dha".split(" ");
    private static final long BEAT_NANOS = 300 * Nanos.MILLISECOND;

    private final List<Stroke> take = new ArrayList<>();
    private long nanos;

    private void playAfter(long pauseNanos, int strokes, long recognitionNanos) {
        nanos += pauseNanos;
        for (int i = 0; i < strokes; i++) {
            nanos += BEAT_NANOS;
            take.add(new Stroke(nanos + recognitionNanos, nanos, THEKA[i % THEKA.length], 90, 1, Double.NaN, 0, false));
        }
    }

    private Simulation.Result hear(long delayMillis) {
        Link link = Link.steady(delayMillis * Nanos.MILLISECOND);
        Part tabla = Part.demo(Instruments.named("tabla").orElseThrow());
        return Simulation.run(tabla, take, List.of(new Simulation.Route(link, link)), LateRule.DROP);
    }

    @Test
    void theTimeThatRecognitionTakesIsPredictedAcrossOnAShortLinkToo() {
        playAfter(0, 96, 53 * Nanos.MILLISECOND);
        assertThat(hear(5).outcomes())
                .filteredOn(outcome -> Math.abs(outcome.errorNanos()) <= Timing.IDEAL_NANOS)
                .hasSizeGreaterThan(80);
    }

    @Test
    void pausesDoNotTeachItToPlayOn() {
        playAfter(0, 96, 0);
        playAfter(3 * Nanos.SECOND, 8, 0);
        playAfter(3 * Nanos.SECOND, 8, 0);
        assertThat(hear(150).heard())
                .filteredOn(note -> note.timeNanos() > nanos + BEAT_NANOS / 2)
                .hasSizeLessThan(2);
    }
}
