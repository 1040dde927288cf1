package foretone.io.file.score;

import foretone.io.file.MidiFile;
import foretone.io.file.MidiFile.Event;
import foretone.io.file.MidiFile.TimeSignature;
import foretone.music.Midi;
import foretone.music.Score.Bar;
import foretone.music.Score.Tempo;
import foretone.music.Score.Written;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A MIDI file as a score, in the file's own ticks. Each channel of each track is a staff. */
public final class MidiSheet {
    private static final int CHANNELS = 16;
    private static final int PERCUSSION_CHANNEL = 10;

    private final Path path;
    private final MidiFile file;
    private final TreeMap<Integer, List<Written>> notesByStaff = new TreeMap<>();
    private long lastOnsetTick;
    private long endTick;

    private MidiSheet(Path path, MidiFile file) {
        this.path = path;
        this.file = file;
    }

    public static Sheet of(Path path, MidiFile file) {
        return new MidiSheet(path, file).read();
    }

    private Sheet read() {
        pairNotes();
        List<Staff> staves = new ArrayList<>();
        notesByStaff.forEach((staff, notes) -> staves.add(toStaff(staff / CHANNELS, staff % CHANNELS + 1, notes)));
        List<Tempo> tempos = file.tempoChanges().stream()
                .map(change -> new Tempo(change.tick(), 60e6 / change.microsPerQuarter()))
                .toList();
        return new Sheet(
                path, "", file.ticksPerQuarter(), List.copyOf(staves), tempos, bars(), List.of(), file.warnings());
    }

    /** A release ends the oldest stroke of its key, since some programs strike again before they release. */
    private void pairNotes() {
        Map<Integer, Deque<Event>> held = new HashMap<>();
        int count = 0;
        for (Event event : file.events()) {
            int kind = event.status() & 0xF0;
            if (kind != Midi.NOTE_ON && kind != Midi.NOTE_OFF) {
                continue;
            }
            Deque<Event> strokes =
                    held.computeIfAbsent(staffOf(event) << 7 | event.data1(), key -> new ArrayDeque<>(2));
            if (kind == Midi.NOTE_ON && event.data2() > 0) {
                if (++count > Sheet.MAX_NOTES) {
                    throw Sheet.tooMany(path, Sheet.MAX_NOTES, "notes");
                }
                strokes.add(event);
                lastOnsetTick = event.tick();
            } else if (!strokes.isEmpty()) {
                Event stroke = strokes.remove();
                add(stroke, event.tick() - stroke.tick());
            }
        }
        held.values().forEach(strokes -> strokes.forEach(stroke -> add(stroke, file.ticksPerQuarter())));
    }

    private void add(Event stroke, long lengthTicks) {
        endTick = Math.max(endTick, stroke.tick() + lengthTicks);
        notesByStaff
                .computeIfAbsent(staffOf(stroke), staff -> new ArrayList<>())
                .add(new Written(stroke.tick(), Math.max(1, lengthTicks), stroke.data1(), stroke.data2(), false));
    }

    private static int staffOf(Event event) {
        return event.track() * CHANNELS + (event.status() & 0x0F);
    }

    private Staff toStaff(int track, int channel, List<Written> notes) {
        String name = file.trackNames().get(track);
        boolean sharesTrack =
                notesByStaff.subMap(track * CHANNELS, (track + 1) * CHANNELS).size() > 1;
        boolean isPercussion = channel == PERCUSSION_CHANNEL;
        String detail = (sharesTrack ? "channel " + channel : "") + (isPercussion ? " (percussion)" : "");
        return new Staff(name.isBlank() ? "track " + (track + 1) : name, detail.strip(), isPercussion, notes);
    }

    /** A time signature starts a bar. One short bar in a metre of its own, at the start, is a pick-up. */
    private List<Bar> bars() {
        List<TimeSignature> metres = file.timeSignatures();
        boolean hasPickUp = metres.size() > 1
                && metres.get(1).tick() <= barTicks(metres.get(0))
                && metres.get(1).tick() < barTicks(metres.get(1));
        long untilTick = Math.max(endTick, lastOnsetTick + 1);
        List<Bar> bars = new ArrayList<>();
        for (int index = 0; index < metres.size(); index++) {
            TimeSignature metre = metres.get(index);
            long nextTick = index + 1 < metres.size() ? metres.get(index + 1).tick() : untilTick;
            for (double tick = (double) metre.tick();
                    Math.round(tick) < Math.min(nextTick, untilTick);
                    tick += barTicks(metre)) {
                if (bars.size() == Sheet.MAX_BARS) {
                    throw Sheet.tooMany(path, Sheet.MAX_BARS, "bars");
                }
                bars.add(new Bar(Math.round(tick), bars.size() + (hasPickUp ? 0 : 1)));
            }
        }
        return List.copyOf(bars);
    }

    private double barTicks(TimeSignature metre) {
        return Math.max(1, 4.0 * file.ticksPerQuarter() * metre.numerator() / metre.denominator());
    }
}
