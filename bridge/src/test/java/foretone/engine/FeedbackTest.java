package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.sim.Link;
import foretone.sim.Network;
import foretone.testing.Ear;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedbackTest {
    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);
    private final Ear told = new Ear();

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    private void meet(Part anas, long delayMillis) {
        ana.calls(ben, Link.steady(delayMillis * MILLISECOND));
        ana.start(anas);
        ben.start(null);
        ben.bridge.feedback().listen(told::message);
        run(5 * SECOND);
    }

    @Test
    void eachChangeIsToldOnceWhoeverMadeIt() {
        meet(null, 10);
        ben.osc("/foretone/player/mute", "ana", 1);
        ben.osc("/foretone/lag", 20);
        ana.osc("/foretone/click/tempo", 96);
        run(SECOND);
        ben.osc("/foretone/lag", 20);
        run(SECOND);
        assertThat(told.to("/foretone/state/lag")).containsExactly(List.of(0f), List.of(20f));
        assertThat(told.to("/foretone/state/player/mute"))
                .containsExactly(List.of("Ben", 0), List.of("Ana", 0), List.of("Ana", 1));
        assertThat(told.to("/foretone/state/click/tempo")).hasSize(2).endsWith(List.of(96f));
    }

    @Test
    void aListenersPadSoundsEverywhereAndItsMeterFallsToZero() {
        meet(null, 80);
        ana.osc("/foretone/pad", 2, 1f);
        run(SECOND);
        assertThat(ben.ear.sounding).containsExactly(10 * 128 + 38);
        assertThat(ana.ear.sounding).containsExactly(10 * 128 + 38);
        assertThat(told.to("/foretone/meter")).hasSizeBetween(9, 10).startsWith(List.of("Ana", 1f));
        ana.osc("/foretone/pad", 2, 0f);
        run(SECOND);
        assertThat(ben.ear.sounding).isEmpty();
        assertThat(told.to("/foretone/meter")).endsWith(List.of("Ana", 0f)).containsOnlyOnce(List.of("Ana", 0f));
    }

    @Test
    void aPadWhoseReleaseNeverComesEndsByItselfOrByPanic() {
        meet(Musician.part("mallet"), 10);
        ana.osc("/foretone/pad", 0, 0.5f);
        run(PadReceiver.MAX_HOLD_NANOS);
        assertThat(ben.ear.sounding).hasSize(1);
        run(20 * MILLISECOND);
        assertThat(ben.ear.sounding).isEmpty();
        ana.osc("/foretone/pad", 0, 0.5f);
        run(SECOND);
        ana.osc("/foretone/panic");
        run(20 * MILLISECOND);
        assertThat(ben.ear.of("off", "Ana")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"10, good", "400, too far"})
    void theLinkIsJudgedOnceASecond(int delayMillis, String verdict) {
        meet(Musician.part("mallet"), delayMillis);
        told.messages.clear();
        run(3 * SECOND);
        assertThat(told.to("/foretone/link")).hasSize(3).allSatisfy(link -> {
            assertThat((Float) link.get(1)).isCloseTo(delayMillis, within(1f));
            assertThat(link).startsWith("Ana").endsWith(verdict);
        });
    }
}
