package foretone.io.file.score;

import foretone.music.Score.Bar;
import foretone.music.Score.Tempo;
import foretone.music.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** The measures in playing order, with their ticks, bar numbers, tempos and fermatas. */
final class Timeline {
    /** Bounds the work that repeats can multiply: each part's bars, and all tempo marks and fermatas. */
    static final int MAX_EVENTS = 5_000_000;

    private static final double DEFAULT_QUARTERS_PER_MINUTE = 120;

    /** {@code isAfterJump}: the measure before it on the page is not the one just played. */
    record Visit(int measure, long tick, boolean isAfterJump) {}

    private final Path path;
    private final List<Measure> measures;
    private final List<Visit> visits = new ArrayList<>();
    private int noteCount;
    private long eventCount;

    Timeline(Path path, List<Measure> measures, List<Integer> order) {
        this.path = path;
        this.measures = measures;
        long tick = 0;
        int previous = -1;
        long markCount = 0;
        for (int index : order) {
            Measure measure = measures.get(index);
            visits.add(new Visit(index, tick, index != previous + 1));
            markCount += measure.tempoByOffset.size() + measure.fermataOffsets.size();
            tick += measure.lengthTicks();
            previous = index;
        }
        if (markCount > Sheet.MAX_BARS) {
            throw Sheet.tooMany(path, Sheet.MAX_BARS, "tempo marks and fermatas");
        }
    }

    /** For one part to go through. */
    List<Visit> visits() {
        eventCount += visits.size();
        if (eventCount > MAX_EVENTS) {
            throw Sheet.tooMany(path, MAX_EVENTS, "bars in all its parts, with its repeats written out");
        }
        return visits;
    }

    void countNotes(int count) {
        noteCount += count;
        if (noteCount > Sheet.MAX_NOTES) {
            throw Sheet.tooMany(path, Sheet.MAX_NOTES, "notes with its repeats written out");
        }
    }

    /** The two halves of a split bar are one bar, unless a jump lands between them. */
    List<Bar> bars() {
        List<Bar> bars = new ArrayList<>();
        for (Visit visit : visits) {
            Measure measure = measures.get(visit.measure());
            boolean isSecondHalf = !bars.isEmpty()
                    && !visit.isAfterJump()
                    && measure.isShort()
                    && bars.get(bars.size() - 1).number() == measure.number();
            if (!isSecondHalf) {
                bars.add(new Bar(visit.tick(), measure.number()));
            }
        }
        return List.copyOf(bars);
    }

    /** A jump returns to the tempo that is written where it lands. */
    List<Tempo> tempos() {
        double[] atStart = new double[measures.size()];
        double current = DEFAULT_QUARTERS_PER_MINUTE;
        // A pick-up takes the tempo that is printed over the first full bar.
        if (measures.size() > 1 && measures.get(0).isShort()) {
            current = measures.get(1).tempoByOffset.getOrDefault(0L, current);
        }
        TreeMap<Long, Double> byTick = new TreeMap<>();
        byTick.put(0L, current);
        for (int index = 0; index < measures.size(); index++) {
            atStart[index] = current;
            TreeMap<Long, Double> marks = measures.get(index).tempoByOffset;
            current = marks.isEmpty() ? current : marks.lastEntry().getValue();
        }
        for (Visit visit : visits) {
            byTick.put(visit.tick(), atStart[visit.measure()]);
            measures.get(visit.measure())
                    .tempoByOffset
                    .forEach((offset, tempo) -> byTick.put(visit.tick() + offset, tempo));
        }
        List<Tempo> tempos = new ArrayList<>();
        byTick.forEach((tick, tempo) -> {
            if (tempos.isEmpty() || tempos.get(tempos.size() - 1).quartersPerMinute() != tempo) {
                tempos.add(new Tempo(tick, tempo));
            }
        });
        return List.copyOf(tempos);
    }

    List<Long> fermataTicks() {
        TreeSet<Long> ticks = new TreeSet<>();
        for (Visit visit : visits) {
            measures.get(visit.measure()).fermataOffsets.forEach(offset -> ticks.add(visit.tick() + offset));
        }
        return List.copyOf(ticks);
    }

    List<String> warnings() {
        BitSet played = new BitSet();
        visits.forEach(visit -> played.set(visit.measure()));
        int missed = measures.size() - played.cardinality();
        return missed == 0
                ? List.of()
                : List.of(Text.format(
                        "%s: its repeats and jumps leave out %s, from bar %d; check the endings and the coda",
                        path,
                        Text.count(missed, "bar"),
                        measures.get(played.nextClearBit(0)).number()));
    }
}
