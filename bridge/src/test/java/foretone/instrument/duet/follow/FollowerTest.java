package foretone.instrument.duet.follow;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.instrument.Method;
import foretone.instrument.duet.follow.Pianist.Answer;
import foretone.music.Score;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FollowerTest {
    private static Pianist pianist(long seed, Method method) {
        return new Pianist(Pieces.random(seed, 200), method, seed);
    }

    @Property(tries = 30, seed = "1")
    void placesEveryNoteOfACleanTakeAtAnyTempo(
            @ForAll long seed, @ForAll Method method, @ForAll @DoubleRange(min = 0.5, max = 3) double pace) {
        Pianist pianist = pianist(seed, method);
        pianist.pace = pace;
        assertThat(pianist.play(0, 200))
                .allMatch(Answer::isRight)
                .noneMatch(answer -> answer.match().isJump() || answer.match().isLost());
    }

    @Property(tries = 30, seed = "2")
    void survivesWrongMissingAndAddedNotesInRubato(@ForAll long seed) {
        Pianist pianist = pianist(seed, Method.BEST);
        pianist.slipShare = 0.1;
        pianist.rubato = 0.15;
        List<Answer> answers = pianist.play(0, 200);
        assertThat(Pianist.shareRight(answers)).isGreaterThan(0.96);
        assertThat(answers).noneMatch(answer -> answer.match().isLost());
    }

    @Test
    void thePublishedMethodSurvivesSlipsToo() {
        Pianist pianist = pianist(1, Method.PAPER);
        pianist.slipShare = 0.1;
        assertThat(Pianist.shareRight(pianist.play(0, 200))).isGreaterThan(0.85);
    }

    @Test
    void followsRolledChords() {
        Pianist pianist = pianist(2, Method.BEST);
        pianist.pace = 2;
        pianist.rollSeconds = 0.09;
        assertThat(pianist.play(0, 200)).allMatch(Answer::isRight);
    }

    @Test
    void placesALaggingHandWithHardlyACorrection() {
        Pianist pianist = pianist(3, Method.BEST);
        pianist.pace = 0.5;
        pianist.leftHandLagSeconds = 0.15;
        List<Answer> answers = pianist.play(0, 200);
        assertThat(Pianist.shareRight(answers)).isGreaterThan(0.97);
        assertThat(answers).filteredOn(answer -> answer.match().isJump()).hasSizeLessThan(3);
    }

    @Test
    void timingTellsWhichRepeatedNoteWasLeftOut() {
        Pianist pianist = new Pianist(Pieces.of(Collections.nCopies(40, new int[] {60})), Method.BEST, 4);
        pianist.play(0, 20);
        pianist.rest(Pieces.STEP_SECONDS);
        assertThat(pianist.play(21, 40).subList(3, 19)).allMatch(Answer::isRight);
    }

    @Test
    void holdsItsPlaceThroughATrillThatIsNotWrittenOut() {
        List<int[]> chords = Pieces.chords(5, 60);
        chords.set(20, new int[] {90});
        Collections.fill(chords.subList(21, 32), new int[0]);
        Pianist pianist = new Pianist(Pieces.of(chords), Method.BEST, 5);
        pianist.play(0, 20);
        for (int i = 0; i < 40; i++) {
            Match match = pianist.strike(90 + 2 * (i % 2), 0.075);
            assertThat(match.tick()).isEqualTo(20 * Pieces.STEP_TICKS);
            assertThat(match.noteIndex() >= 0).isEqualTo(i == 0);
            assertThat(match.isLost()).isFalse();
        }
        assertThat(pianist.play(32, 60)).allMatch(Answer::isRight);
    }

    @Test
    void aGraceNoteAndItsChordShareTheirTick() {
        List<int[]> chords = Pieces.chords(6, 40);
        chords.set(20, new int[] {48, 88, 90});
        Pianist pianist = new Pianist(Pieces.of(chords), Method.BEST, 6);
        pianist.play(0, 20);
        pianist.rest(-0.12);
        assertThat(List.of(pianist.strike(90, 0.12), pianist.strike(48, 0.01), pianist.strike(88, 0.24)))
                .extracting(Match::noteIndex)
                .containsExactly(42, 40, 41);
        assertThat(pianist.play(21, 40)).allMatch(Answer::isRight);
    }

    @ParameterizedTest
    @EnumSource
    void hasNoPlaceBeforeTheFirstWrittenNote(Method method) {
        Match match = pianist(7, method).strike(100, 1);
        assertThat(match.noteIndex()).isEqualTo(-1);
        assertThat(match.tick()).isEqualTo(-1);
    }

    @ParameterizedTest
    @EnumSource
    void takesAnEmptyScoreAndAClusterOfEveryKey(Method method) {
        assertThat(new Pianist(Pieces.of(List.of()), method, 8).improvise(40))
                .allMatch(match -> match.noteIndex() == -1 && match.tick() == -1);
        Score clusters =
                Pieces.of(Collections.nCopies(3, IntStream.range(0, 128).toArray()));
        assertThat(new Pianist(clusters, method, 8).play(0, 1).get(0).isRight()).isTrue();
    }

    @Property(tries = 30, seed = "3")
    void anyPlayingGetsAnswersThatHoldTogether(@ForAll long seed, @ForAll Method method) {
        Score score = Pieces.random(seed, 30);
        Pianist pianist = new Pianist(score, method, seed);
        Random random = new Random(seed);
        for (int i = 0; i < 300; i++) {
            if (i % 50 == 49) {
                pianist.follower.jumpTo(random.nextInt(10_000) - 1_000);
            }
            int pitch = random.nextInt(128);
            Match match = pianist.strike(pitch, random.nextBoolean() ? 0 : Math.exp(3 * random.nextGaussian()));
            assertThat(match.confidence()).isBetween(0.0, 1.0);
            if (match.noteIndex() >= 0) {
                assertThat(score.notes().get(match.noteIndex()).pitch()).isEqualTo(pitch);
                assertThat(score.notes().get(match.noteIndex()).tick()).isLessThanOrEqualTo(match.tick());
            }
        }
    }
}
