package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Stroke;
import foretone.sim.Network;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SlideTest {
    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);
    private long delayNanos = 150 * MILLISECOND;

    @BeforeEach
    void meet() {
        ana.calls(ben, sentNanos -> delayNanos);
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
    void aPredictedStrokesSlideStartsAtOnce() {
        ana.play(LongStream.range(0, 60)
                .map(beat -> beat * 530 * MILLISECOND)
                .mapToObj(nanos -> new Stroke(nanos, nanos, "ge", 100, 1, 90, 1.5, false))
                .toList());
        network.runUntil(35 * SECOND);
        List<Long> onsets =
                ben.ear.of("on", "Ana").stream().map(event -> event.atNanos()).toList();
        assertThat(onsets).hasSizeGreaterThan(40);
        for (long onset : onsets.subList(20, 40)) {
            assertThat(ben.ear.controls.stream().map(Midi::timeNanos))
                    .anyMatch(nanos -> nanos > onset && nanos < onset + 12 * MILLISECOND);
        }
    }

    @Test
    void anUnforeseenStrokesSlideStartsAtOnceThoughNoOtherPacketWakesTheListener() {
        delayNanos = 5 * MILLISECOND;
        network.runUntil(20 * SECOND);
        ana.play(List.of(new Stroke(0, 0, "ge", 100, 1, 90, 1.5, false)));
        while (ana.ear.of("on", "Ana").isEmpty() && network.nowNanos() < 25 * SECOND) {
            network.runUntil(network.nowNanos() + MILLISECOND);
        }
        delayNanos = Nanos.NEVER;
        network.runUntil(network.nowNanos() + SECOND);
        long onsetNanos = ben.ear.of("on", "Ana").get(0).atNanos();
        assertThat(ben.ear.controls.stream().map(Midi::timeNanos))
                .anyMatch(nanos -> nanos > onsetNanos && nanos < onsetNanos + 12 * MILLISECOND);
    }
}
