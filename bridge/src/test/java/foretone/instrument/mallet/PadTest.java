package foretone.instrument.mallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.instrument.Method;
import foretone.music.Input;
import foretone.music.Midi;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PadTest {
    private static final String LATENCY = "/foretone/mallet/latency";

    private final Take take = Take.usual().strokes(30, 300, 0.5).glide(100, 0.3);

    @Test
    void theMeasuredLatencyIsAdoptedAndTheHitsAreSilent() {
        Rig rig = Rig.best().alone().play(withHits(take.strikeSeconds));
        assertThat((Float) rig.state(LATENCY)).isCloseTo(35, within(3f));
        assertThat(rig.heard(20)).hasSize(30).allMatch(heard -> heard.note().pitch() == 45);
        assertThat(take.meanErrorMillis(rig.heard(20), 0, 8)).isGreaterThan(25);
        assertThat(take.meanErrorMillis(rig.heard(20), 10, 30)).isLessThan(6);
        assertThat(rig.told).singleElement().asString().contains("ms late", "median error");
        assertThat(figure(rig, "hits")).isEqualTo(30);
        assertThat(figure(rig, "errorMs")).isLessThan(8);
    }

    @Test
    void aTypedLatencyStaysAndItsErrorShows() {
        Rig rig = new Rig(Method.BEST, Map.of("--latency", "10")).alone().play(withHits(take.strikeSeconds));
        assertThat(rig.state(LATENCY)).isEqualTo(10f);
        assertThat(figure(rig, "latencyMs")).isCloseTo(35, within(3.0));
        assertThat(figure(rig, "errorMs")).isCloseTo(25, within(6.0));
    }

    @Test
    void someoneElsesDrummingIsNoMeasure() {
        Rig rig = Rig.best()
                .play(withHits(new Random(2).doubles(40, 0, 15).boxed().toList()));
        assertThat(rig.state(LATENCY)).isEqualTo(0f);
        assertThat(rig.told).singleElement().asString().contains("do not match");
    }

    /** The sensor is 35 ms late, and the pad bounces. */
    private List<Input> withHits(List<Double> hitSeconds) {
        List<Input> inputs = new ArrayList<>();
        take.heights.forEach(sample -> inputs.add(sample.shiftedBy(Nanos.ofMillis(35))));
        for (double seconds : hitSeconds) {
            inputs.add(new Midi(Nanos.ofSeconds(seconds), Midi.NOTE_ON, 38, 100));
            inputs.add(new Midi(Nanos.ofSeconds(seconds + 0.012), Midi.NOTE_ON, 38, 20));
            inputs.add(Midi.noteOff(Nanos.ofSeconds(seconds + 0.1), 1, 38));
        }
        inputs.sort(Comparator.comparingLong(Input::timeNanos));
        return inputs;
    }

    private static double figure(Rig rig, String name) {
        return ((Number) ((Map<?, ?>) rig.sender.view(0).get("pad")).get(name)).doubleValue();
    }
}
