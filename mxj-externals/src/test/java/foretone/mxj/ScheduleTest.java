package foretone.mxj;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest implements Keyboard.Listener {
    private final List<String> heard = new ArrayList<>();
    private final Keyboard keyboard = new Keyboard(this);
    private final Schedule schedule = new Schedule(keyboard);

    @Override
    public void onStart(Note note) {
        heard.add("+" + note.pitch);
    }

    @Override
    public void onEnd(Note note) {
        heard.add("-" + note.pitch);
    }

    @Override
    public void onControl(String player, int channel, int controller, int value) {
        heard.add(controller + "=" + value);
    }

    private static Note note(int pitch) {
        return new Note("Ana", 1, pitch, 90, 200);
    }

    @Test
    void aPredictionSoundsAtItsLatestTimeAndItsNoteIsSilent() {
        schedule.onPredict(1, note(60), 100, 0);
        schedule.onPredict(1, note(60), 120, 5);
        assertThat(schedule.poll(114.9)).isEqualTo(115);
        assertThat(heard).isEmpty();
        schedule.poll(115);
        schedule.onPredict(1, note(60), 125, 5);
        schedule.poll(125);
        schedule.onNote(note(60));
        assertThat(schedule.poll(5000)).isInfinite();
        assertThat(heard).as("held until its release").containsExactly("+60");
        schedule.onRelease("Ana", 1, 60);
        assertThat(heard).containsExactly("+60", "-60");
    }

    @Test
    void aNoteThatBeatsMaxsClockTakesThePlaceOfItsOwnPredictionOnly() {
        schedule.onPredict(2, note(60), 300, 0);
        schedule.onPredict(1, note(60), 100, 0);
        schedule.onNote(note(60));
        assertThat(schedule.poll(100)).isEqualTo(300);
        assertThat(heard).containsExactly("+60");
    }

    @Test
    void aCancelWithdrawsOnlyThatPlayersPredictionAndEndsOneThatHasSounded() {
        schedule.onPredict(1, note(60), 100, 0);
        schedule.onPredict(1, new Note("Ben", 1, 62, 90, 200), 100, 0);
        schedule.onCancel("Ana", 1);
        schedule.poll(100);
        schedule.onCancel("Ben", 1);
        assertThat(heard).containsExactly("+62", "-62");
    }

    @Test
    void theReleaseOfAnEarlierNoteSparesAKeyThatWasStruckAgainAhead() {
        schedule.onNote(note(60));
        schedule.onPredict(1, note(60), 100, 10);
        schedule.poll(90);
        schedule.onRelease("Ana", 1, 60);
        schedule.onNote(note(60));
        assertThat(heard).containsExactly("+60", "-60", "+60");
    }

    @Test
    void aSoundedPredictionThatChangesItsPitchIsAnotherNote() {
        schedule.onPredict(1, note(60), 100, 10);
        schedule.poll(90);
        schedule.onPredict(1, note(62), 100, 10);
        schedule.poll(95);
        schedule.onNote(note(62));
        assertThat(heard).containsExactly("+60", "-60", "+62");
    }

    @Test
    void aPredictionWhoseNoteNeverComesIsReleasedAndHidesNoLaterNote() {
        schedule.onPredict(1, note(60), 100, 0);
        schedule.poll(100 + Schedule.NOTE_WAIT_MILLIS - 1);
        assertThat(heard).containsExactly("+60");
        schedule.poll(100 + Schedule.NOTE_WAIT_MILLIS);
        schedule.onNote(note(60));
        assertThat(heard).containsExactly("+60", "-60", "+60");
    }

    @Test
    void aSharedKeyBelongsToWhoeverStruckItLast() {
        schedule.onNote(note(60));
        schedule.onNote(new Note("Ben", 1, 60, 90, 200));
        schedule.onRelease("Ana", 1, 60);
        assertThat(heard).containsExactly("+60", "-60", "+60");
    }

    @Test
    void silenceLetsGoOfKeysAndPedalsWithoutRepeatingANote() {
        keyboard.control("Ana", 1, 64, 127);
        keyboard.control("Ana", 1, 7, 100);
        schedule.onPredict(1, note(60), 100, 10);
        schedule.onPredict(2, note(62), 200, 10);
        schedule.poll(90);
        schedule.silence();
        schedule.onNote(note(60));
        schedule.poll(200);
        assertThat(heard).containsExactly("64=127", "7=100", "+60", "-60", "64=0");
    }
}
