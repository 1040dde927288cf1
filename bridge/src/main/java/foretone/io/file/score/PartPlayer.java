package foretone.io.file.score;

import foretone.io.file.score.Timeline.Visit;
import foretone.music.Score.Written;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Takes one part through the playing order. Ties are joined on the way, so they follow repeats and endings. */
final class PartPlayer {
    /** The notes of a spread chord may be tied over a gap. */
    private static final long MAX_TIE_GAP_TICKS = 4L * XmlSheet.TICKS_PER_QUARTER;

    /** Sorts percussion after the pitched staves. */
    private static final int PERCUSSION = 1000;

    /** One stroke of a key, which ties may lengthen. */
    private static final class Stroke {
        final Notated first;
        final long tick;
        final int velocity;
        long endTick;
        long releaseTick;
        boolean isTiedOn;

        Stroke(Notated first, long tick, int velocity) {
            this.first = first;
            this.tick = tick;
            this.velocity = velocity;
        }
    }

    private record Line(String voice, int pitch) {}

    private final PartReader part;
    private final List<Measure> measures;
    private final List<Stroke> strokes = new ArrayList<>();
    private final Map<Line, Stroke> tiedByLine = new HashMap<>();
    private final Map<Integer, Stroke> tiedByPitch = new HashMap<>();
    private long jumpTick = -1;

    PartPlayer(PartReader part, List<Measure> measures) {
        this.part = part;
        this.measures = measures;
    }

    List<Staff> play(Timeline timeline) {
        part.loudness.resolve(measures);
        for (Visit visit : timeline.visits()) {
            jumpTick = visit.isAfterJump() ? visit.tick() : jumpTick;
            if (visit.measure() < part.notesByMeasure.size()) {
                List<Notated> notes = part.notesByMeasure.get(visit.measure());
                timeline.countNotes(notes.size());
                notes.forEach(note -> onNote(note, visit));
            }
        }
        return staves();
    }

    private void onNote(Notated note, Visit visit) {
        long tick = visit.tick() + note.offsetTicks();
        Line line = new Line(note.voice(), note.pitch());
        Stroke stroke = tiedByLine.get(line);
        if (!continues(stroke, note, tick)) {
            stroke = note.stopsTie() ? tiedByPitch.get(note.pitch()) : null;
        }
        if (stroke == null || !continues(stroke, note, tick)) {
            long writtenTick = measures.get(visit.measure()).writtenTick() + note.offsetTicks();
            stroke = new Stroke(note, tick, part.loudness.velocity(note, writtenTick));
            strokes.add(stroke);
        }
        stroke.endTick = tick + note.lengthTicks();
        stroke.releaseTick = tick + Math.round(note.lengthTicks() * note.touch().lengthShare());
        stroke.isTiedOn = note.startsTie();
        if (note.startsTie()) {
            tiedByLine.put(line, stroke);
            tiedByPitch.put(note.pitch(), stroke);
        }
    }

    /** Files often leave out the end of a tie. Over a jump it must be there: the tie may lead elsewhere. */
    private boolean continues(@Nullable Stroke stroke, Notated note, long tick) {
        if (stroke == null || !stroke.isTiedOn || note.isGrace() || tick <= stroke.tick) {
            return false;
        }
        long gapTicks = tick - stroke.endTick;
        boolean isOverJump = stroke.endTick <= jumpTick + Measure.SLACK_TICKS;
        if (Math.abs(gapTicks) <= Measure.SLACK_TICKS) {
            return note.stopsTie() || !isOverJump;
        }
        return note.stopsTie() && !isOverJump && gapTicks > 0 && gapTicks <= MAX_TIE_GAP_TICKS;
    }

    private List<Staff> staves() {
        TreeMap<Integer, List<Written>> byStaff = new TreeMap<>();
        for (Stroke stroke : strokes) {
            Notated note = stroke.first;
            long lengthTicks = Math.max(1, stroke.releaseTick - stroke.tick);
            byStaff.computeIfAbsent(note.isPercussion() ? PERCUSSION : note.staff(), unseen -> new ArrayList<>())
                    .add(new Written(stroke.tick, lengthTicks, note.pitch(), stroke.velocity, note.isGrace()));
        }
        boolean hasSeveral = byStaff.headMap(PERCUSSION).size() > 1;
        List<Staff> staves = new ArrayList<>();
        byStaff.forEach((staff, notes) -> staves.add(
                staff == PERCUSSION
                        ? new Staff(part.name, "(percussion)", true, notes)
                        : new Staff(part.name, hasSeveral ? "staff " + staff : "", false, notes)));
        return staves;
    }
}
