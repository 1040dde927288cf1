package foretone.io.file;

import foretone.io.file.MidiFile.Event;
import foretone.io.file.MidiFile.TempoChange;
import foretone.io.file.MidiFile.TimeSignature;
import foretone.music.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Gathers the events of all tracks, and turns their ticks into time by the tempo map or by SMPTE frames. */
final class SmfTimeline {
    private static final int DEFAULT_MICROS_PER_QUARTER = 500_000;

    private record Tempo(long tick, double startNanos, double nanosPerTick) {}

    private final Path path;
    private final int ticksPerQuarter;
    private final double smpteTicksPerSecond;
    private final List<Event> events = new ArrayList<>();
    private final TreeMap<Long, Integer> microsByTick = new TreeMap<>();
    private final TreeMap<Long, TimeSignature> signatures = new TreeMap<>();
    private final TreeMap<Long, Tempo> tempoMap = new TreeMap<>();

    /** A negative division holds minus the frame rate in its high byte, and the ticks of a frame in its low byte. */
    SmfTimeline(Path path, short division) {
        this.path = path;
        int frameRate = -(division >> 8);
        if (division < 0 && !List.of(24, 25, 29, 30).contains(frameRate)) {
            throw SmfReader.damaged(path, "it counts " + frameRate + " frames a second, which is no SMPTE rate");
        }
        smpteTicksPerSecond = division < 0 ? (frameRate == 29 ? 30 / 1.001 : frameRate) * (division & 0xFF) : 0;
        ticksPerQuarter = division < 0 ? (int) Math.round(smpteTicksPerSecond / 2) : division;
        if (ticksPerQuarter == 0) {
            throw SmfReader.damaged(path, "its header gives no length to a tick");
        }
        startPiece(0);
    }

    void startPiece(long tick) {
        addTempo(tick, DEFAULT_MICROS_PER_QUARTER);
        addTimeSignature(tick, 4, 4);
    }

    void addMessage(long tick, int track, int status, int data1, int data2) {
        events.add(new Event(0, tick, track, status, data1, data2));
    }

    void addTempo(long tick, int microsPerQuarter) {
        microsByTick.put(tick, microsPerQuarter);
    }

    void addTimeSignature(long tick, int numerator, int denominator) {
        signatures.put(tick, new TimeSignature(0, tick, numerator, denominator));
    }

    MidiFile toFile(List<String> trackNames, List<String> warnings) {
        List<TempoChange> tempoChanges = new ArrayList<>();
        microsByTick.forEach((tick, micros) -> {
            double nanosPerTick = smpteTicksPerSecond > 0 ? 1e9 / smpteTicksPerSecond : 1e3 * micros / ticksPerQuarter;
            tempoMap.put(tick, new Tempo(tick, tick == 0 ? 0 : exactNanosAt(tick), nanosPerTick));
            tempoChanges.add(new TempoChange(nanosAt(tick), tick, micros));
        });
        events.sort(Comparator.comparingLong(Event::tick));
        events.replaceAll(event -> new Event(
                nanosAt(event.tick()), event.tick(), event.track(), event.status(), event.data1(), event.data2()));
        List<TimeSignature> timed = signatures.values().stream()
                .map(meter ->
                        new TimeSignature(nanosAt(meter.tick()), meter.tick(), meter.numerator(), meter.denominator()))
                .toList();
        return new MidiFile(
                List.copyOf(events),
                List.copyOf(trackNames),
                ticksPerQuarter,
                List.copyOf(tempoChanges),
                timed,
                List.copyOf(warnings));
    }

    private long nanosAt(long tick) {
        double nanos = exactNanosAt(tick);
        if (nanos > (double) TimeOrder.MAX_SPAN_NANOS) {
            throw Problem.failure(path + " lasts more than 24 hours; cut it into shorter takes");
        }
        return Math.round(nanos);
    }

    private double exactNanosAt(long tick) {
        Tempo tempo = Objects.requireNonNull(tempoMap.floorEntry(tick)).getValue();
        return tempo.startNanos() + (tick - tempo.tick()) * tempo.nanosPerTick();
    }
}
