package foretone.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.instrument.Method;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.sim.Link;
import foretone.sim.Network;
import foretone.testing.Ear;
import foretone.testing.Etude;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Ana plays a score, and Ben, who has none, listens. */
class DuetTest {
    private static final Etude ETUDE = Etude.of(1, 48, 60);
    private static final IntToDoubleFunction STEADY = beat -> 0.5;
    private static final IntToDoubleFunction WAYWARD = beat -> beat % 7 == 3 ? 0.62 : beat % 5 == 1 ? 0.4 : 0.5;

    private final Network network = new Network(-20 * Nanos.SECOND);
    private Musician ana;
    private Musician ben;

    private static Link delay(double millis) {
        return Link.steady(Nanos.ofMillis(millis));
    }

    private void join(Network on, Part part, Link link) {
        ana = new Musician(on, "Ana", 1);
        ben = new Musician(on, "Ben", 2);
        ana.calls(ben, link);
        ana.start(part);
        ben.start(null);
        on.runUntil(0);
    }

    private void perform(Part part, Link link, List<Midi> take) {
        join(network, part, link);
        finish(network, take);
    }

    private void finish(Network on, List<Midi> take) {
        ana.play(take);
        on.runUntil(take.get(take.size() - 1).timeNanos() + 4 * Nanos.SECOND);
        assertThat(ben.ear.sounding).isEmpty();
        assertThat(ana.ear.sounding).isEmpty();
    }

    private List<Ear.Event> heard() {
        return ben.ear.of("on", "Ana");
    }

    private List<Integer> pitches() {
        return heard().stream().map(event -> event.note().pitch()).toList();
    }

    /** For a take whose notes were all heard, in order. */
    private List<Double> errorsMillis() {
        List<Long> played = ana.onsets("Ana");
        List<Long> sounded = ben.onsets("Ana");
        assertThat(sounded).hasSameSizeAs(played);
        return IntStream.range(0, played.size())
                .mapToObj(i -> Nanos.toMillis(sounded.get(i) - played.get(i)))
                .toList();
    }

    private double lengthMillis(int index) {
        return Nanos.toMillis(ben.ear.of("off", "Ana").get(index).atNanos()
                - heard().get(index).atNanos());
    }

    @Test
    void aSteadyPlayerIsHeardOnTimeWithTheirTempoAndArticulation() {
        perform(ETUDE.part(), delay(150), ETUDE.play(beat -> 0.6));
        assertThat(pitches()).isEqualTo(ETUDE.pitches());
        assertThat(errorsMillis().subList(8, 48)).allMatch(error -> Math.abs(error) < 10);
        assertThat(heard().get(5).note().details()).containsEntry("score_tick", 5L * Etude.QUARTER);
        assertThat(lengthMillis(40)).isCloseTo(360, within(20.0));
        List<Object> tempo = ben.ear.to("/foretone/tempo").get(40);
        assertThat((float) tempo.get(1)).isCloseTo(100, within(2f));
        assertThat((float) tempo.get(2)).isCloseTo(40.25f, within(0.05f));
        assertThat((float) ben.ear.to("/foretone/articulation").get(40).get(1)).isCloseTo(0.6f, within(0.03f));
        assertThat((float) ben.ear.to("/foretone/dynamics").get(40).get(1)).isEqualTo(1f);
    }

    @Test
    void thePublishedMethodMeetsASteadyPlayerToo() {
        perform(ETUDE.part(Method.PAPER, List.of(), Map.of()), delay(150), ETUDE.play(beat -> 0.6));
        assertThat(errorsMillis().subList(12, 48)).allMatch(error -> Math.abs(error) < 10);
    }

    @Test
    void aRehearsalTeachesTimingEvenAtAnotherTempo() {
        List<Midi> slow = ETUDE.play(beat -> 1.3 * WAYWARD.applyAsDouble(beat));
        perform(ETUDE.part(Method.BEST, List.of(slow), Map.of()), delay(150), ETUDE.play(WAYWARD));
        assertThat(errorsMillis().subList(10, 48)).allMatch(error -> Math.abs(error) < 40);
    }

    @Test
    void rehearsalsTeachVoicingAndWhatIsLeftOut() {
        List<List<Midi>> takes = new ArrayList<>();
        for (double seconds : new double[] {0.5, 0.51, 0.52}) {
            List<Midi> take = new ArrayList<>(ETUDE.play(beat -> seconds));
            take.set(
                    40,
                    new Midi(
                            take.get(40).timeNanos(), Midi.NOTE_ON, take.get(40).data1(), 110));
            take.subList(60, 62).clear();
            takes.add(take);
        }
        perform(ETUDE.part(Method.BEST, takes.subList(0, 2), Map.of()), delay(150), takes.get(2));
        assertThat(heard().get(20).note().velocity()).isGreaterThan(100);
        assertThat(errorsMillis().subList(10, 47)).allMatch(error -> Math.abs(error) < 20);
    }

    @Test
    void aTakeShapesTheNextInTheSameRunAndEachNoteSoundsAgain() {
        perform(ETUDE.part(), delay(150), Etude.merge(ETUDE.play(WAYWARD), ETUDE.play(0, 48, 30, WAYWARD)));
        assertThat(errorsMillis().subList(10, 48)).anyMatch(error -> Math.abs(error) > 80);
        assertThat(errorsMillis().subList(58, 96)).allMatch(error -> Math.abs(error) < 40);
    }

    @Test
    void aRepeatLearnsFromItsFirstTime() {
        List<Integer> twice = new ArrayList<>(ETUDE.pitches());
        twice.addAll(ETUDE.pitches());
        Etude repeated = new Etude(twice, List.of());
        perform(repeated.part(), delay(150), repeated.play(beat -> WAYWARD.applyAsDouble(beat % 48)));
        assertThat(errorsMillis().subList(58, 94)).allMatch(error -> Math.abs(error) < 60);
    }

    @Test
    void aHigherSensitivityTurnsSooner() {
        double[] errors = new double[2];
        for (int sensitivity = 0; sensitivity < 2; sensitivity++) {
            Network own = new Network(-20 * Nanos.SECOND);
            join(own, ETUDE.part(), delay(150));
            ana.osc("/foretone/duet/sensitivity", sensitivity);
            finish(own, ETUDE.play(beat -> beat < 30 ? 0.5 : 0.56));
            errors[sensitivity] = errorsMillis().subList(32, 36).stream()
                    .mapToDouble(Math::abs)
                    .sum();
        }
        assertThat(errors[1]).isLessThan(errors[0] / 2);
    }

    @Test
    void aFermataIsHeldAndWaitedFor() {
        Etude held = new Etude(ETUDE.pitches(), List.of(20L * Etude.QUARTER));
        perform(held.part(), delay(150), held.play(beat -> beat == 20 ? 4 : 0.5));
        assertThat(lengthMillis(20)).isBetween(2400.0, 2600.0);
        assertThat(errorsMillis().get(21)).isCloseTo(150, within(2.0));
        assertThat(errorsMillis().subList(22, 48)).allMatch(error -> Math.abs(error) < 10);
    }

    @Test
    void whenThePlayerStopsOneNoteTooManySoundsAndItSoundsAgainWhenTheyGoOn() {
        perform(ETUDE.part(), delay(150), Etude.merge(ETUDE.play(0, 20, 0, STEADY), ETUDE.play(20, 48, 20, STEADY)));
        List<Integer> expected = new ArrayList<>(ETUDE.pitches());
        expected.add(20, expected.get(20));
        assertThat(pitches()).isEqualTo(expected);
        assertThat(Nanos.toSeconds(ben.onsets("Ana").get(22))).isCloseTo(20.5, within(0.01));
    }

    @Test
    void realNotesAreForwardedUntilTheScoreHasArrived() {
        ana = new Musician(network, "Ana", 1);
        ben = new Musician(network, "Ben", 2);
        ana.calls(ben, delay(150));
        network.runUntil(0);
        Etude lengthy = Etude.of(3, 20_000, 60);
        ana.start(lengthy.part());
        ben.start(null);
        finish(network, lengthy.play(0, 200, 3, beat -> 0.2));
        assertThat(heard().get(0).note().details()).isEmpty();
        assertThat(heard().get(heard().size() - 1).note().details()).isNotEmpty();
        assertThat(pitches()).isEqualTo(lengthy.pitches().subList(0, 201));
    }

    @Test
    void aBarCanBeSet() {
        join(network, ETUDE.part(), delay(150));
        ana.osc("/foretone/duet/bar", 99);
        ana.osc("/foretone/duet/bar", 7);
        finish(network, ETUDE.play(24, 48, 0, STEADY));
        assertThat(heard().get(0).note().details()).containsEntry("score_tick", 24L * Etude.QUARTER);
        assertThat(errorsMillis().subList(1, 24)).allMatch(error -> Math.abs(error) < 10);
        assertThat(ana.notices).contains("The score has no bar 99. Its last is 12.");
    }

    @Test
    void notesOffTheScoreAreForwardedUntilThePlayerReturns() {
        Etude other = Etude.of(9, 16, 30);
        List<Midi> take = Etude.merge(ETUDE.play(0, 16, 0, STEADY), other.play(0, 16, 8, STEADY));
        perform(ETUDE.part(), delay(150), Etude.merge(take, ETUDE.play(16, 48, 16, STEADY)));
        assertThat(heard().stream()
                        .filter(event ->
                                event.note().details().isEmpty() && event.note().pitch() < 60)
                        .map(event -> event.note().pitch()))
                .isEqualTo(other.pitches());
        assertThat(heard()).hasSizeBetween(64, 66);
        assertThat(Nanos.toSeconds(ben.onsets("Ana").get(heard().size() - 1))).isCloseTo(31.5, within(0.02));
    }

    @Test
    void aShortLinkCarriesTheRealNotesAndTheChangeDoublesNone() {
        Link changing = sentNanos -> Nanos.ofMillis(sentNanos > 6 * Nanos.SECOND ? 120 : 50);
        network.at(16 * Nanos.SECOND + 400 * Nanos.MILLISECOND, () -> ben.osc("/foretone/lag", 75));
        perform(ETUDE.part(), changing, ETUDE.play(STEADY));
        assertThat(pitches()).isEqualTo(ETUDE.pitches());
        assertThat(errorsMillis().subList(0, 11)).allMatch(error -> Math.abs(error - 50) < 2);
        assertThat(errorsMillis().subList(20, 29)).allMatch(error -> Math.abs(error) < 10);
        assertThat(errorsMillis().subList(40, 48)).allMatch(error -> error > 48);
        assertThat(ana.ear.of("predict", "Ana")).isEmpty();
    }

    @Test
    void aLagMakesALinkShort() {
        join(network, ETUDE.part(), delay(70));
        ben.osc("/foretone/lag", 25);
        finish(network, ETUDE.play(0, 48, 1, WAYWARD));
        assertThat(errorsMillis()).allMatch(error -> Math.abs(error - 70) < 2);
    }

    @Test
    void aBacklogIsNotRushedThrough() {
        Link stalling = sentNanos -> Nanos.ofMillis(150)
                + (sentNanos > 6 * Nanos.SECOND ? Math.max(0, Nanos.ofSeconds(7.5) - sentNanos) : 0);
        perform(ETUDE.part(), stalling, ETUDE.play(beat -> 0.25));
        List<Long> onsets = ben.onsets("Ana");
        assertThat(onsets).hasSizeBetween(41, 46);
        assertThat(IntStream.range(2, onsets.size()))
                .allMatch(i -> onsets.get(i) - onsets.get(i - 2) > Nanos.ofMillis(200));
    }

    @Test
    void aRehearsedPedalChangeComesWithItsNoteAndCutsNothing() {
        List<Midi> pedalling = new ArrayList<>();
        for (int bar = 0; bar < 12; bar++) {
            pedalling.add(new Midi(Nanos.ofSeconds(2 * bar + 0.25), Midi.CONTROL, 64, 127));
            pedalling.add(new Midi(Nanos.ofSeconds(2 * bar + 2.02), Midi.CONTROL, 64, 0));
        }
        List<Midi> take = Etude.merge(ETUDE.play(STEADY), pedalling);
        perform(ETUDE.part(Method.BEST, List.of(take), Map.of()), delay(150), take);
        for (int beat = 4; beat < 48; beat += 4) {
            assertThat(pedalAt(heard().get(beat).atNanos() + Nanos.ofMillis(20)))
                    .isZero();
            assertThat(pedalAt(ben.ear.of("off", "Ana").get(beat).atNanos())).isEqualTo(127);
        }
        assertThat(pedalAt(Nanos.NEVER)).isZero();
    }

    private int pedalAt(long nanos) {
        return ben.ear.controls.stream()
                .filter(control -> control.timeNanos() <= nanos)
                .mapToInt(Midi::data2)
                .reduce(0, (before, value) -> value);
    }

    @Property(tries = 15, seed = "4")
    void heavyLossAndReorderingLeaveNothingStuckOrDoubled(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Etude etude = Etude.of(seed, 60, 48);
        Network own = new Network(-40 * Nanos.SECOND);
        join(
                own,
                etude.part(),
                delay(random.nextInt(20, 250))
                        .plus(Link.lossy(0.3, random))
                        .plus(Link.jittery(Nanos.ofMillis(15), random)));
        List<Midi> pedalling =
                List.of(new Midi(Nanos.SECOND, Midi.CONTROL, 64, 127), new Midi(8 * Nanos.SECOND, Midi.CONTROL, 64, 0));
        finish(own, Etude.merge(etude.play(beat -> random.nextDouble(0.2, 0.35)), pedalling));
        assertThat(heard().stream().map(event -> event.note().details().get("score_tick")))
                .doesNotHaveDuplicates()
                .doesNotContainNull()
                .hasSizeBetween(57, 60);
        assertThat(pedalAt(Nanos.NEVER)).isZero();
    }

    @Property(tries = 15, seed = "5")
    void anyJumpsLeaveNothingStuckAndAreFollowed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Midi> take = new ArrayList<>();
        for (int run = 0; run < 4; run++) {
            int from = random.nextInt(28);
            take.addAll(ETUDE.play(from, from + 20, run * 10.0, STEADY));
        }
        Network own = new Network(-20 * Nanos.SECOND);
        join(own, ETUDE.part(), delay(random.nextInt(80, 250)));
        finish(own, take);
        assertThat(heard()).hasSizeBetween(78, 90);
        assertThat(ben.onsets("Ana")).anyMatch(nanos -> Math.abs(nanos - Nanos.ofSeconds(39.5)) < Nanos.ofMillis(30));
    }
}
