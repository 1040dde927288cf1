package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Stroke;
import foretone.sim.Link;
import foretone.sim.Network;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SlideTest {
    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);

    @BeforeEach
    void meet() {
        ana.calls(ben, Link.steady(150 * MILLISECOND));
        ana.start(Musician.part("tabla"));
        ben.start(null);
        network.runUntil(5 * SECOND);
    }

    @Test
    void theBridgeDoesNotSpinForASlideOrARelease() {
        ana.play(List.of(new Stroke(0, 0, "ge", 100, 1, 90, 1.5, false)));
        while (ben.ear.controls.isEmpty() && network.nowNanos() < 10 * SECOND) {
            network.runUntil(network.nowNanos() + MILLISECOND);
        }
        assertThat(ben.ear.controls).hasSize(1);
        assertThat(ben.bridge.nextCueNanos()).isEqualTo(Nanos.NEVER);
    }

    @Test
    void aSlideStartsAtOnceWhetherItsStrokeWasPredictedOrNot() {
        ana.play(LongStream.range(0, 60)
                .map(beat -> beat * 530 * MILLISECOND)
                .mapToObj(nanos -> new Stroke(nanos, nanos, "ge", 100, 1, 90, 1.5, false))
                .toList());
        network.runUntil(35 * SECOND);
        for (Musician listener : List.of(ana, ben)) {
            List<Long> onsets = listener.ear.of("on", "Ana").stream()
                    .map(event -> event.atNanos())
                    .toList();
            assertThat(onsets).hasSizeGreaterThan(40);
            for (long onset : onsets.subList(20, 40)) {
                assertThat(listener.ear.controls.stream().map(Midi::timeNanos))
                        .anyMatch(nanos -> nanos > onset && nanos < onset + 12 * MILLISECOND);
            }
        }
    }
}
