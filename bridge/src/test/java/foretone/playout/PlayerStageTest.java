package foretone.playout;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.TimedNote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlayerStageTest implements Audience {
    private static final long START = 1000 * SECOND;
    private static final Note NOTE = new Note(1, 60, 90, 100 * MILLISECOND);

    private final List<Long> sounded = new ArrayList<>();
    private final List<Long> errors = new ArrayList<>();
    private final List<Integer> cancelled = new ArrayList<>();
    private final List<Long> released = new ArrayList<>();
    private int falseNotes;
    private PlayerStage stage = stage(LateRule.DROP);

    private PlayerStage stage(LateRule rule) {
        PlayerStage made = new PlayerStage(this, rule);
        made.advanceTo(START);
        return made;
    }

    private static long at(long millis) {
        return START + millis * MILLISECOND;
    }

    private void step(long nanos) {
        stage.advanceTo(nanos);
        stage.poll();
    }

    @Override
    public void onSound(Note note, long atNanos) {
        sounded.add(atNanos);
    }

    @Override
    public void onCancel(int id) {
        cancelled.add(id);
    }

    @Override
    public void onOutcome(TimedNote played, long errorNanos) {
        errors.add(errorNanos);
    }

    @Override
    public void onFalseNote() {
        falseNotes++;
    }

    @Test
    void theLastPlanSoundsAtItsTimeAndNotBefore() {
        stage.plan(1, at(50), NOTE);
        stage.plan(1, at(80), NOTE);
        assertThat(stage.poll()).isEqualTo(at(80));
        step(at(80) - 1);
        assertThat(sounded).isEmpty();
        step(at(80));
        assertThat(sounded).containsExactly(at(80));
    }

    @Test
    void aConfirmationMeasuresASoundedNoteAndDoesNotRepeatIt() {
        stage.plan(1, at(50), NOTE);
        step(at(50));
        step(at(120));
        stage.plan(1, at(130), NOTE);
        stage.confirm(1, at(57), NOTE);
        stage.confirm(1, at(57), NOTE);
        step(at(5000));
        assertThat(sounded).containsExactly(at(50));
        assertThat(errors).containsExactly(-7 * MILLISECOND);
        assertThat(falseNotes).isZero();
    }

    @Test
    void aCancelledPlanIsSilentAndCanBeMadeAgain() {
        stage.plan(1, at(50), NOTE);
        stage.cancel(1);
        step(at(60));
        assertThat(cancelled).containsExactly(1);
        stage.plan(1, at(70), NOTE);
        step(at(70));
        assertThat(sounded).containsExactly(at(70));
    }

    @Test
    void anUnconfirmedNoteIsFalse() {
        stage.plan(1, at(0), NOTE);
        step(at(0));
        step(at(0) + PlayerStage.CONFIRMATION_WAIT_NANOS);
        assertThat(falseNotes).isZero();
        step(at(1) + PlayerStage.CONFIRMATION_WAIT_NANOS);
        assertThat(falseNotes).isOne();
    }

    @Test
    void theLateRuleStartsPastFiftyMilliseconds() {
        stage.confirm(1, at(-50), NOTE);
        stage.confirm(2, at(-50) - 1, NOTE);
        stage.plan(2, at(0), NOTE);
        step(at(0));
        assertThat(errors).containsExactlyInAnyOrder(50 * MILLISECOND, Nanos.NEVER);
        assertThat(sounded).hasSize(1);
    }

    @Test
    void lateNotesArePlayedWhenAskedButNeverAsABacklog() {
        stage = stage(LateRule.PLAY);
        stage.confirm(1, at(-400), NOTE);
        stage.confirm(2, at(-3000), NOTE);
        step(at(0));
        assertThat(sounded).containsExactly(at(0));
        assertThat(stage.refusedCount()).isOne();
    }

    @Test
    void aLeadMakesANoteFinalEarlyAndALagDelaysIt() {
        stage.setTiming(10 * MILLISECOND, 25 * MILLISECOND);
        stage.plan(1, at(50), NOTE);
        assertThat(stage.poll()).isEqualTo(at(65));
        step(at(65));
        assertThat(sounded).containsExactly(at(75));
        assertThat(stage.soundedNanos(1)).isEqualTo(at(50));
    }

    @Test
    void aHeldNoteEndsOnItsOwnReleaseOrAfterAMinute() {
        for (int id = 1; id <= 2; id++) {
            stage.plan(id, at(id), NOTE);
            stage.hold(id);
            step(at(id));
        }
        stage.release(1, at(10));
        assertThat(released).as("its key was struck again").isEmpty();
        stage.release(2, at(20));
        stage.release(2, at(30));
        stage.confirm(3, at(40), NOTE);
        stage.hold(3);
        step(at(40));
        step(at(60_040) - 1);
        step(at(60_040));
        assertThat(released).containsExactly(at(20), at(60_040));
        assertThat(sounded).as("notes with a length").isEmpty();
    }

    @Override
    public void onChange(Midi midi, long atNanos) {
        released.add(atNanos);
    }

    @Test
    void plansAreBounded() {
        for (int id = 0; id < PlayerStage.MAX_PLANNED + 5; id++) {
            stage.plan(id, at(10), NOTE);
        }
        stage.plan(-1, Long.MAX_VALUE, NOTE);
        step(at(10));
        assertThat(sounded).hasSize(PlayerStage.MAX_PLANNED);
        assertThat(stage.refusedCount()).isEqualTo(6);
    }

    @Property(seed = "1")
    void noOrderOfMessagesSoundsAnIdTwice(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> pitches = new ArrayList<>();
        PlayerStage shuffled = new PlayerStage((note, atNanos) -> pitches.add(note.pitch()), LateRule.PLAY);
        Set<Integer> confirmed = new HashSet<>();
        for (long now = START; now < at(2000); now += random.nextInt(8) * MILLISECOND) {
            shuffled.advanceTo(now);
            int id = random.nextInt(100);
            long due = now + random.nextInt(-80, 80) * MILLISECOND;
            Note note = new Note(1, id, 90, SECOND);
            switch (random.nextInt(4)) {
                case 0 -> shuffled.cancel(id);
                case 1 -> {
                    shuffled.confirm(id, due, note);
                    confirmed.add(id);
                }
                default -> shuffled.plan(id, due, note);
            }
            shuffled.poll();
        }
        shuffled.advanceTo(at(3000));
        shuffled.poll();
        assertThat(pitches).doesNotHaveDuplicates().containsAll(confirmed);
    }
}
