package foretone.instrument.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Note;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleLearnerTest {
    private static final Note NOTE = new Note(1, 60, 90, 1);

    /** The guess for each stroke, or a dot for silence. */
    private static String guesses(String strokes) {
        RuleLearner learner = new RuleLearner();
        StringBuilder guesses = new StringBuilder();
        for (int i = 0; i < strokes.length(); i++) {
            List<Guess> next = learner.predict(i - 1, i - 0.5);
            guesses.append(
                    next.isEmpty() ? '.' : (char) ('a' + next.get(0).hit().voice()));
            if (!next.isEmpty()) {
                assertThat(next.get(0).hit().seconds()).isEqualTo(i);
            }
            learner.hear(new Hit(i, strokes.charAt(i) - 'a', NOTE));
        }
        return guesses.toString();
    }

    @Test
    void thePapersExampleIsRightFromStroke18() {
        String strokes = "abbaabbaaccddbba".repeat(6);
        String guesses = guesses(strokes);
        assertThat(guesses.substring(17)).isEqualTo(strokes.substring(17));
        assertThat(guesses.charAt(16)).isEqualTo('.');
        assertThat(guesses).startsWith("........");
    }

    @Test
    void aLongContextToleratesOneWrongStrokeInTen() {
        String cycle = "adefghijklmnbcdefghijklmno";
        String guesses = guesses(cycle.repeat(8) + cycle.replace("cde", "cdz"));
        assertThat(guesses).endsWith("o");
    }
}
