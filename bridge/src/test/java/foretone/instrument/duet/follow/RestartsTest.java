package foretone.instrument.duet.follow;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.instrument.Method;
import foretone.instrument.duet.follow.Pianist.Answer;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RestartsTest {
    private static void assertFoundWithin(int notes, List<Answer> answers) {
        assertThat(answers.subList(notes, answers.size())).isNotEmpty().allMatch(Answer::isRight);
    }

    /** The same 16 chords at 16, 96 and 176. */
    private static Pianist rondo(Method method) {
        List<int[]> chords = new ArrayList<>();
        for (int verse = 0; verse < 3; verse++) {
            chords.addAll(Pieces.chords(10 + verse, 16));
            chords.addAll(Pieces.chords(1, 16));
            chords.addAll(Pieces.chords(20 + verse, 48));
        }
        return new Pianist(Pieces.of(chords), method, 1);
    }

    @Property(tries = 30, seed = "1")
    void findsAPlayerWhoStopsAndStartsAnywhere(@ForAll long seed, @ForAll @IntRange(min = 60, max = 980) int chord) {
        Pianist pianist = new Pianist(Pieces.random(seed, 1_000), Method.BEST, seed);
        pianist.play(0, 40);
        pianist.rest(3);
        List<Answer> answers = pianist.play(chord, chord + 20);
        assertFoundWithin(7, answers);
        assertThat(answers).anyMatch(answer -> answer.match().isJump());
        assertThat(answers.get(answers.size() - 1).match().confidence()).isGreaterThan(0.9);
    }

    @Property(tries = 30, seed = "2")
    void findsAPlayerWhoJumpsWithoutStopping(@ForAll long seed, @ForAll @IntRange(max = 980) int chord) {
        Pianist pianist = new Pianist(Pieces.random(seed, 1_000), Method.BEST, seed);
        pianist.play(0, 40);
        assertFoundWithin(9, pianist.play(chord, chord + 20));
    }

    @Test
    void startsFromAnywhereInALongScore() {
        assertFoundWithin(9, new Pianist(Pieces.random(3, 20_000), Method.BEST, 3).play(17_003, 17_030));
    }

    @Test
    void aLongPauseIsNoJump() {
        Pianist pianist = rondo(Method.BEST);
        pianist.play(0, 101);
        pianist.rest(600);
        assertThat(pianist.play(101, 130))
                .allMatch(Answer::isRight)
                .noneMatch(answer -> answer.match().isJump());
    }

    @Test
    void takesTheNearestOfIdenticalPassages() {
        Pianist pianist = rondo(Method.BEST);
        pianist.play(0, 120);
        pianist.rest(3);
        assertFoundWithin(4, pianist.play(96, 112));
    }

    @Test
    void correctsItselfWhereIdenticalPassagesPart() {
        Pianist pianist = rondo(Method.BEST);
        pianist.play(0, 120);
        pianist.rest(3);
        pianist.play(176, 192);
        assertFoundWithin(4, pianist.play(192, 210));
    }

    @Test
    void returnsFromATwinPassageThatAStumbleResembled() {
        List<int[]> verse = Pieces.chords(1, 80);
        List<int[]> variant = new ArrayList<>(verse);
        for (int chord = 20; chord < 23; chord++) {
            variant.set(chord, new int[] {90 + chord % 3 * 3, 100 + chord % 3 * 3});
        }
        List<int[]> chords = new ArrayList<>(verse);
        chords.addAll(variant);
        Pianist pianist = new Pianist(Pieces.of(chords), Method.BEST, 1);
        pianist.play(0, 20);
        assertThat(pianist.play(100, 103)).anyMatch(answer -> answer.match().isJump());
        assertFoundWithin(70, pianist.play(23, 80));
    }

    @ParameterizedTest
    @EnumSource
    void startsWhereItIsTold(Method method) {
        Pianist pianist = rondo(method);
        pianist.play(0, 20);
        pianist.follower.jumpTo(176 * Pieces.STEP_TICKS - 1);
        assertThat(pianist.play(176, 200)).allMatch(Answer::isRight);
    }

    @Property(tries = 30, seed = "3")
    void isLostWhileThePlayerImprovisesAndFindsThemAfter(@ForAll long seed, @ForAll @IntRange(max = 180) int chord) {
        Pianist pianist = new Pianist(Pieces.random(seed, 200), Method.BEST, seed);
        pianist.play(0, 40);
        assertThat(pianist.improvise(40).subList(12, 40)).allMatch(match -> match.isLost() && match.noteIndex() < 0);
        assertFoundWithin(8, pianist.play(chord, chord + 20));
    }
}
