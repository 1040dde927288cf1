package foretone.io.file.score;

import static foretone.io.file.score.Xml.CLOSE;
import static foretone.io.file.score.Xml.TIE;
import static foretone.io.file.score.Xml.TIED;
import static foretone.io.file.score.Xml.direction;
import static foretone.io.file.score.Xml.ending;
import static foretone.io.file.score.Xml.note;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Score;
import foretone.music.Score.Bar;
import foretone.music.Score.Tempo;
import foretone.music.Score.Written;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NotationTest {
    private static final String THREE_FOUR =
            "<attributes><time><beats>3</beats><beat-type>4</beat-type></time></attributes>";

    private static Score play(String... bars) {
        return Xml.read(Xml.score(bars)).score("");
    }

    /** Each as "tick pitch length". */
    private static List<String> notes(Score score) {
        return score.notes().stream()
                .map(note -> note.tick() + " " + note.pitch() + " " + note.lengthTicks())
                .toList();
    }

    private static String divisions(int count) {
        return "<attributes><divisions>" + count + "</divisions></attributes>";
    }

    private static String dynamic(String name) {
        return direction("<dynamics><" + name + "/></dynamics>");
    }

    private static String marked(String articulation) {
        return "<notations><articulations><" + articulation + "/></articulations></notations>";
    }

    @Test
    void chordsVoicesAndDivisionsPlaceTheNotes() {
        Score score = play(
                note("C4", 2) + note("E4", 2, "<chord/>") + "<backup><duration>2</duration></backup>"
                        + "<forward><duration>1</duration></forward>" + note("G3", 1),
                divisions(3) + note("D4", 1) + divisions(2) + note("D4", 1));
        assertThat(notes(score)).containsExactly("0 60 960", "0 64 960", "480 55 480", "960 62 160", "1120 62 240");
    }

    @Property(seed = "3")
    void tupletsNeverShiftTheNextBar(@ForAll @IntRange(min = 1, max = 97) int count) {
        Score score = play(divisions(count) + note("C4", 1).repeat(count), note("D4", count));
        assertThat(notes(score)).hasSize(count + 1).endsWith("480 62 480");
    }

    @Test
    void aTieReachesIntoBothEndings() {
        Score score = play(
                note("C4", 1, TIE),
                ending("1", "start") + note("C4", 1, TIED) + ending("1", "stop") + CLOSE,
                ending("2", "start") + note("C4", 2, TIED));
        assertThat(notes(score)).containsExactly("0 60 960", "960 60 1440");
    }

    @Test
    void aTieOutOfARepeatHoldsOnlyTheLastTime() {
        assertThat(notes(play(note("C4", 1, TIE) + CLOSE, note("C4", 1, TIED))))
                .containsExactly("0 60 480", "480 60 960");
    }

    @Test
    void graceNotesStandOnTheirMainNoteAndCueNotesAreSilent() {
        String grace = "<note><grace/><pitch><step>D</step><octave>4</octave></pitch></note>";
        assertThat(play(note("A4", 1, "<cue/>") + grace + note("C4", 1)).notes())
                .containsExactly(new Written(480, 480, 60, 64, false), new Written(480, 60, 62, 64, true));
    }

    @Test
    void cueNotesThatSpellOutATrillArePlayed() {
        String hidden = note("A4", 1, "<cue/>").replace("<note>", "<note print-object='no'>");
        assertThat(notes(play(hidden + note("G4", 1, "<cue/>"), note("F4", 1, "<cue/>"))))
                .containsExactly("0 69 480", "480 67 480");
    }

    @Test
    void aPickUpIsBarZeroAndAnEmptyBarKeepsItsLength() {
        assertThat(play(THREE_FOUR + note("C4", 1), "", note("C4", 3)).bars())
                .containsExactly(new Bar(0, 0), new Bar(480, 1), new Bar(1920, 2));
    }

    @Test
    void aTransposingPartSoundsAtConcertPitchAndAn8vaLineMovesNothing() {
        String tenorSax = "<attributes><transpose><chromatic>-2</chromatic><octave-change>-1</octave-change>"
                + "</transpose></attributes>";
        assertThat(play(direction("<octave-shift type='down'/>") + note("C6", 1), tenorSax + note("C5", 1))
                        .notes())
                .map(Written::pitch)
                .containsExactly(84, 58);
    }

    @Test
    void aHairpinLeadsToTheNextMarkAndARepeatStartsAfresh() {
        Score score = play(
                dynamic("p") + note("C4", 1),
                Xml.OPEN
                        + direction("<wedge type='crescendo'/>")
                        + note("C4", 1).repeat(2)
                        + direction("<wedge type='stop'/>")
                        + dynamic("f")
                        + note("C4", 1)
                        + CLOSE);
        assertThat(score.notes()).map(Written::velocity).containsExactly(49, 49, 73, 96, 49, 73, 96);
    }

    @Test
    void accentsLastForOneNote() {
        String plain = note("C4", 1);
        Score score = play(dynamic("mf")
                + note("C4", 1, marked("accent"))
                + dynamic("sfz")
                + plain
                + plain
                + dynamic("fp")
                + plain
                + plain);
        assertThat(score.notes()).map(Written::velocity).containsExactly(96, 104, 80, 96, 49);
    }

    @Test
    void staccatoShortensTheWholeChord() {
        assertThat(notes(play(note("C4", 1, marked("staccato")) + note("E4", 1, "<chord/>") + note("G4", 1))))
                .containsExactly("0 60 240", "0 64 240", "480 67 480");
    }

    @Test
    void temposAndFermatasComeAgainWithTheirBars() {
        String dotted =
                "<metronome><beat-unit>quarter</beat-unit><beat-unit-dot/><per-minute>c. 60</per-minute></metronome>";
        Score score = play(
                direction(dotted) + note("C4", 1),
                Xml.OPEN + note("C4", 1) + "<sound tempo='50'/>" + note("C4", 1, "<notations><fermata/></notations>")
                        + CLOSE);
        assertThat(score.tempos())
                .containsExactly(new Tempo(0, 90), new Tempo(960, 50), new Tempo(1440, 90), new Tempo(1920, 50));
        assertThat(score.fermataTicks()).containsExactly(960L, 1920L);
    }

    @Test
    void partsShareTheirBarsAndPercussionIsPlayedOnlyWhenPicked() {
        String drum = "<note><unpitched/><duration>1</duration><instrument id='k'/></note>";
        Sheet sheet = Xml.read("<score-partwise><part-list><score-part id='a'><part-name>Piano</part-name></score-part>"
                + "<score-part id='b'><part-name>Kit</part-name><midi-instrument id='k'>"
                + "<midi-unpitched>37</midi-unpitched></midi-instrument></score-part></part-list>"
                + Xml.part("a", note("C5", 1) + note("C3", 1, "<staff>2</staff>") + CLOSE)
                + Xml.part("b", drum) + "</score-partwise>");
        assertThat(sheet.staves())
                .map(Staff::name)
                .containsExactly("Piano staff 1", "Piano staff 2", "Kit (percussion)");
        assertThat(sheet.score("")).isEqualTo(sheet.score("piano"));
        assertThat(notes(sheet.score("kit"))).containsExactly("0 36 480", "960 36 480");
    }

    @Test
    void aTimewiseScoreReadsLikeAPartwiseOne() {
        String bar =
                "<measure><part id='a'>" + note("C4", 1) + "</part><part id='b'>" + note("E4", 1) + "</part></measure>";
        Sheet sheet = Xml.read("<score-timewise>" + bar + bar + "</score-timewise>");
        assertThat(notes(sheet.score("2"))).containsExactly("0 64 480", "480 64 480");
        assertThat(sheet.bars()).containsExactly(new Bar(0, 1), new Bar(480, 2));
    }
}
