package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.music.Input;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.TimedNote;
import foretone.playout.LateRule;
import foretone.sim.Link;
import foretone.sim.Network;
import foretone.sim.Simulation;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeskTest {
    private static final Part THRU = Musician.part("thru");

    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    private void meet(long delayMillis) {
        ana.calls(ben, Link.steady(delayMillis * MILLISECOND));
        ana.start(THRU);
        ben.start(THRU);
        run(5 * SECOND);
    }

    /** Plays a note, and returns how many milliseconds later it sounds at Ben's. */
    private double delayOfANote(Musician player) {
        long playedNanos = network.nowNanos();
        player.midi(0x90, 60, 80);
        run(100 * MILLISECOND);
        player.midi(0x80, 60, 0);
        run(SECOND);
        List<Long> onsets = ben.onsets(player.name);
        return Nanos.toMillis(onsets.get(onsets.size() - 1) - playedNanos);
    }

    @Test
    void gainChannelAndTrimApplyToOnePlayerAndOutlastTheirRestart() {
        meet(10);
        ben.osc("/foretone/player/gain", "ANA", 0.5f);
        ben.osc("/foretone/player/channel", "Ana", 9);
        ben.osc("/foretone/player/trim", "Ana", -30f);
        ana.host.run(null);
        run(SECOND);
        ana.start(THRU);
        run(3 * SECOND);
        assertThat(delayOfANote(ana)).isCloseTo(30, within(0.2));
        assertThat(delayOfANote(ben)).isCloseTo(0, within(0.2));
        assertThat(ben.ear.of("on", "Ana").get(0).note().lasting(1)).isEqualTo(new Note(9, 60, 40, 1));
        assertThat(ben.ear.of("on", "Ben").get(0).note().lasting(1)).isEqualTo(new Note(1, 60, 80, 1));
    }

    @Test
    void aMutedPlayerIsSilentAndComesBackWithTheirControllers() {
        meet(10);
        ben.osc("/foretone/player/mute", "Ana", 1f);
        ana.midi(0xB0, 7, 33);
        ana.midi(0x90, 60, 80);
        run(SECOND);
        assertThat(ben.ear.events).isEmpty();
        assertThat(ben.ear.controls).isEmpty();
        ben.osc("/foretone/player/mute", "Ana", 0f);
        assertThat(delayOfANote(ana)).isCloseTo(10, within(0.2));
        assertThat(ben.ear.controls).extracting(Midi::data2).containsExactly(33);
    }

    @Property(seed = "1", tries = 30)
    void noChangeOnTheDeskLeavesANoteStuck(@ForAll long seed) {
        DeskTest room = new DeskTest();
        room.ben.ear.leadNanos = 20 * MILLISECOND;
        room.meet(10);
        Random random = new Random(seed);
        room.ana.play(THRU.instrument().generatedTake(seed, 5));
        for (int i = 0; i < 100; i++) {
            switch (random.nextInt(8)) {
                case 0 -> room.ben.osc("/foretone/player/mute", "Ana", random.nextInt(5) / 4);
                case 1 -> room.ben.osc("/foretone/player/channel", "Ana", random.nextInt(3));
                case 2, 3 -> room.ben.osc("/foretone/player/trim", "Ana", random.nextInt(-200, 200));
                default -> room.ben.osc("/foretone/lag", random.nextInt(250));
            }
            room.run(50 * MILLISECOND);
        }
        room.run(2 * SECOND);
        assertThat(room.ben.ear.of("on", "Ana")).isNotEmpty();
        assertThat(room.ben.ear.sounding).isEmpty();
    }

    @Test
    void aLagDelaysOwnAndFarSoundAlike() {
        meet(15);
        ben.osc("/foretone/lag", 20);
        assertThat(delayOfANote(ben)).isCloseTo(20, within(0.2));
        assertThat(delayOfANote(ana)).isCloseTo(20, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"12,12", "90,25"})
    void anAutomaticLagFollowsTheDelayUpToItsLimit(long delayMillis, double lagMillis) {
        meet(delayMillis);
        ben.osc("/foretone/lag/auto");
        run(5 * SECOND);
        assertThat(delayOfANote(ben)).isCloseTo(lagMillis, within(0.5));
        ana.bridge.close(ana.host.nowLocalNanos());
        run(5 * SECOND);
        assertThat(ben.status().lagMillis()).isZero();
    }

    @Test
    void aLagShortensHowFarAMalletMustPredict() {
        Part mallet = Musician.part("mallet");
        List<Input> take = mallet.instrument().generatedTake(1, 60);
        BiFunction<Integer, Integer, List<TimedNote>> heard = (delay, lag) -> {
            Link link = Link.steady(delay * MILLISECOND);
            return Simulation.run(
                            mallet,
                            take,
                            List.of(new Simulation.Route(link, link)),
                            LateRule.DROP,
                            far -> far.onOsc("/foretone/lag", List.of(lag), 0))
                    .heard();
        };
        assertThat(heard.apply(100, 25).stream().map(note -> (note.timeNanos() - 25 * MILLISECOND) / 100_000))
                .isNotEmpty()
                .containsExactlyElementsOf(heard.apply(75, 0).stream()
                        .map(note -> note.timeNanos() / 100_000)
                        .toList());
    }

    @Test
    void theRosterCanBeAskedFor() {
        meet(10);
        ben.ear.messages.clear();
        ben.osc("/foretone/roster");
        assertThat(ben.ear.to("/foretone/player"))
                .containsExactly(List.of("Ben", "thru", 1), List.of("Ana", "thru", 1));
    }
}
