package foretone.instrument.mallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.instrument.Method;
import foretone.music.Height;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.music.TimedNote;
import foretone.playout.LateRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayingTest {
    static void assertEachStrikeSoundsOnce(Take take, List<TimedNote> notes, double withinMillis) {
        assertThat(notes).hasSameSizeAs(take.strikeSeconds);
        assertThat(take.errorsMillis(notes)).allSatisfy(e -> assertThat(e).isBetween(-withinMillis, withinMillis));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 120, 250, 500})
    void strokesSoundOnTimeAtAnySampleRate(int hertz) {
        Take take = new Take(hertz, 0.1).strokes(20, 300, 0.71).glide(50, 0.3);
        assertEachStrikeSoundsOnce(take, Rig.best().play(take.heights).heard(50), 30);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 110, 500})
    void airStrokesSoundAsTheyCrossTheSurface(int hertz) {
        Take take = new Take(hertz, 0.3).airStrokes(20, 150, 0.61);
        assertEachStrikeSoundsOnce(
                take, Rig.of(Method.BEST, true).play(take.heights).heard(50), 30);
    }

    @Test
    void thePlayerHearsTheirOwnStrokesAtOnce() {
        Take take = Take.usual().strokes(20, 300, 0.7).rest(0.2);
        assertEachStrikeSoundsOnce(take, Rig.best().play(take.heights).heard(0), 8);
    }

    @Test
    void itStartsNoWorseThanThePaperAndThenLearns() {
        Take take = Take.usual().strokes(40, 300, 0.7).rest(0.2);
        List<TimedNote> best = Rig.best().play(take.heights).heard(100);
        List<TimedNote> paper = Rig.of(Method.PAPER, false).play(take.heights).heard(100);
        assertThat(take.meanErrorMillis(best, 0, 3)).isLessThan(take.meanErrorMillis(paper, 0, 3));
        assertThat(take.meanErrorMillis(best, 30, 40))
                .isLessThan(take.meanErrorMillis(best, 0, 2))
                .isLessThan(10);
    }

    @Test
    void dipsThatThePlayerMakesOftenStopSounding() {
        Take take = Take.usual();
        for (int i = 0; i < 20; i++) {
            take.glide(300, 0.4).glide(50, 0.18).strokes(1, 300, 0.7);
        }
        take.rest(0.2);
        long halfNanos = Nanos.ofSeconds(take.strikeSeconds.get(9) + 0.1);
        assertThat(Rig.best().play(take.heights).heard(88))
                .filteredOn(n -> n.timeNanos() > halfNanos)
                .hasSize(10);
        assertThat(Rig.of(Method.PAPER, false).play(take.heights).heard(88)).hasSizeGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource({"60, 0, 40", "120, 0, 30", "200, 0, 30", "60, 8, 40", "120, 8, 20", "200, 8, 20", "500, 8, 20"})
    void rollsOfTwelveASecondSoundOnAShortLink(int hertz, int largeStrokesBefore, double peak) {
        Take take = new Take(hertz, 0.1)
                .strokes(largeStrokesBefore, 400, 0.8)
                .roll(48, peak, 12)
                .rest(0.2);
        assertEachStrikeSoundsOnce(take, Rig.best().play(take.heights).heard(20), 30);
    }

    @Test
    void aRollInTheAirSounds() {
        Take take = Take.usual()
                .airStrokes(6, 250, 0.6)
                .airStrokes(36, 30, 1.0 / 12)
                .rest(0.2);
        assertEachStrikeSoundsOnce(
                take, Rig.of(Method.BEST, true).play(take.heights).heard(20), 30);
    }

    @Test
    void aLongSoftPassageAfterLoudStrokesSoundsAndStaysSoft() {
        Take take = Take.usual().strokes(10, 400, 0.5).strokes(300, 35, 0.3).rest(0.2);
        List<TimedNote> notes = Rig.best().play(take.heights).heard(30);
        assertEachStrikeSoundsOnce(take, notes, 30);
        assertThat(notes.subList(3, 10)).allMatch(heard -> heard.note().velocity() > 70);
        assertThat(notes.subList(10, 310)).allMatch(heard -> heard.note().velocity() < 40);
    }

    @Test
    void theVelocityCurveMakesRoomForAPlayerWhoStartedSoftly() {
        VelocityCurve curve = new VelocityCurve();
        curve.learn(500);
        assertThat(curve.velocity(3000)).isEqualTo(127);
        for (int i = 0; i < 10; i++) {
            curve.learn(4000);
        }
        assertThat(curve.velocity(500)).isLessThan(30);
        assertThat(curve.velocity(3000)).isBetween(80, 100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRestingOrTremblingMalletIsSilent(boolean isAir) {
        Take idle = new Take(200, 0.5).rest(30).tremble(1, 10).glide(80, 1).tremble(3, 10);
        assertThat(Rig.of(Method.BEST, isAir).play(idle.heights).heard(sent -> 73, LateRule.PLAY))
                .isEmpty();
        assertThat(Rig.of(Method.BEST, isAir)
                        .play(idle.mapped(h -> Math.rint(h / 3)))
                        .heard(73))
                .isEmpty();

        Take take = new Take(200, 0.02);
        (isAir ? take.airStrokes(5, 200, 0.6) : take.strokes(5, 300, 0.7))
                .glide(0, 1)
                .tremble(2, 20);
        assertEachStrikeSoundsOnce(
                take, Rig.of(Method.BEST, isAir).play(take.heights).heard(30), 30);
    }

    @Test
    void aMalletThatTremblesOnTheDrumBeforeAnyStrokeIsNotTakenForARoll() {
        Take take = new Take(200, 0.02).tremble(1.5, 20);
        Rig rig = Rig.best().play(take.heights);
        assertThat(rig.messages(Message.Confirmation.class)).isEmpty();
        // Nothing tells the first half of the first swing from a stroke.
        assertThat(rig.heard(30)).allMatch(heard -> heard.timeNanos() < Nanos.ofSeconds(0.42));
    }

    @Test
    void aMalletLaidDownSlowlyIsSilent() {
        Take take = Take.usual().glide(200, 1).glide(0, 2.5).rest(1);
        assertThat(Rig.best().play(take.heights).heard(sent -> 50, LateRule.PLAY))
                .isEmpty();
    }

    @Test
    void fourMalletsKeepTheirOwnPitchesAndChannels() {
        Take take = Take.usual().strokes(6, 300, 0.7).rest(0.2);
        List<Height> all = new ArrayList<>();
        for (Height sample : take.heights) {
            for (int mallet = 0; mallet < 4; mallet++) {
                all.add(new Height(sample.timeNanos() + mallet * 7 * Nanos.MILLISECOND, mallet, sample.height()));
            }
        }
        all.sort(Comparator.comparingLong(Height::timeNanos));
        Map<String, String> flags = Map.of("--pitch", "60,61,62,63", "--channel", "5,9", "--note-length", "90");
        List<TimedNote> notes = new Rig(Method.BEST, flags).play(all).heard(50);
        assertThat(notes).allMatch(heard -> heard.note().durationNanos() == 90 * Nanos.MILLISECOND);
        for (int pitch : List.of(60, 61, 62, 63)) {
            assertThat(notes)
                    .filteredOn(heard -> heard.note().pitch() == pitch)
                    .hasSize(6)
                    .allMatch(heard -> heard.note().channel() == (pitch == 60 ? 5 : 9));
        }
    }

    @ParameterizedTest
    @CsvSource({"--pitch, 128", "--pitch, '1,2,3,4,5'", "--channel, 0", "--surface, NaN", "--min-gap, -1"})
    void aBadFlagIsNamed(String flag, String value) {
        assertThatThrownBy(() -> new Rig(Method.BEST, Map.of(flag, value)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(flag);
    }

    @Test
    void lossAndReorderingNeitherDropNorDoubleANote() {
        Take take = Take.usual().strokes(30, 300, 0.6).rest(0.2);
        Random dice = new Random(1);
        List<TimedNote> notes = Rig.best()
                .play(take.heights)
                .heard(
                        sent -> !sent.isKept() && dice.nextInt(3) == 0 ? Double.NaN : 30 + dice.nextInt(30),
                        LateRule.PLAY);
        assertEachStrikeSoundsOnce(take, notes, 30);
    }

    @Test
    void theGeneratedPlayerIsSeededVariedAndPredictable() {
        List<Input> take = new Mallet().generatedTake(3, 40);
        assertThat(take).hasSize(8000).isEqualTo(new Mallet().generatedTake(3, 40));
        assertThat(take).isNotEqualTo(new Mallet().generatedTake(4, 40));
        Rig rig = Rig.best().play(take.stream().map(Height.class::cast).toList());
        Take played = Take.usual();
        rig.messages(Message.Confirmation.class)
                .forEach(strike ->
                        played.strikeSeconds.add(Nanos.toSeconds(strike.hit().timeNanos() - Rig.START_NANOS)));
        List<TimedNote> notes = rig.heard(73);
        assertThat(played.strikeSeconds).hasSizeBetween(45, 90);
        assertThat(played.meanErrorMillis(notes, 0, 45)).isLessThan(12);
        assertThat(notes.stream().map(heard -> heard.note().velocity()).distinct())
                .hasSizeGreaterThan(20);
    }
}
