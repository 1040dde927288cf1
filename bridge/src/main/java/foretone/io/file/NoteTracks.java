package foretone.io.file;

import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.TimedNote;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;

/** Writes notes as a type 1 MIDI file at 120 bpm, where a tick is 0.1 ms. The first track holds only the tempo. */
public final class NoteTracks {
    private static final int TICKS_PER_QUARTER = 5000;
    private static final long TICK_NANOS = 100 * Nanos.MICROSECOND;
    private static final long MAX_DELTA_TICKS = 0x0FFFFFFF;
    private static final byte[] HALF_A_SECOND_IN_MICROS = {0x07, (byte) 0xA1, 0x20};
    private static final int TEXT = 0x01;
    private static final int TRACK_NAME = 0x03;
    private static final int TEMPO = 0x51;

    private NoteTracks() {}

    /**
     * Tracks come in the map's order. When the first note is before zero, or more than a day after it as with epoch
     * times, all tracks move together so that it is at zero.
     */
    public static void write(Path path, Map<String, List<TimedNote>> tracksByName) {
        long firstNanos = tracksByName.values().stream()
                .flatMap(List::stream)
                .mapToLong(TimedNote::timeNanos)
                .min()
                .orElse(0);
        long zeroNanos = firstNanos < 0 || firstNanos > TimeOrder.MAX_SPAN_NANOS ? firstNanos : 0;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Sequence sequence = new Sequence(Sequence.PPQ, TICKS_PER_QUARTER);
            sequence.createTrack().add(meta(TEMPO, HALF_A_SECOND_IN_MICROS, 0));
            for (var named : tracksByName.entrySet()) {
                Track track = sequence.createTrack();
                track.add(meta(TRACK_NAME, named.getKey().getBytes(StandardCharsets.UTF_8), 0));
                fill(track, eventsOf(named.getValue(), zeroNanos));
            }
            MidiSystem.write(sequence, 1, bytes);
        } catch (InvalidMidiDataException | IOException impossibleForValidNotes) {
            throw new IllegalStateException(impossibleForValidNotes);
        }
        AtomicFile.write(path, bytes.toByteArray());
    }

    /** A note ends where the next of its key begins, or its release would cut that one short. */
    private static List<MidiEvent> eventsOf(List<TimedNote> notes, long zeroNanos) throws InvalidMidiDataException {
        List<TimedNote> inOrder = new ArrayList<>(notes);
        inOrder.sort(Comparator.comparingLong(TimedNote::timeNanos));
        long[] nextOnTick = new long[16 * 128];
        Arrays.fill(nextOnTick, Long.MAX_VALUE);
        MidiEvent[] events = new MidiEvent[2 * inOrder.size()];
        for (int at = inOrder.size() - 1; at >= 0; at--) {
            Note note = inOrder.get(at).note();
            int channel = note.channel() - 1;
            int key = channel * 128 + note.pitch();
            long onNanos = inOrder.get(at).timeNanos() - zeroNanos;
            long onTick = tick(onNanos);
            long offTick = Math.min(nextOnTick[key], Math.max(onTick + 1, tick(onNanos + note.durationNanos())));
            nextOnTick[key] = onTick;
            events[2 * at] = new MidiEvent(
                    new ShortMessage(ShortMessage.NOTE_ON, channel, note.pitch(), note.velocity()), onTick);
            events[2 * at + 1] =
                    new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, channel, note.pitch(), 0), offTick);
        }
        Arrays.sort(events, Comparator.comparingLong(MidiEvent::getTick));
        return Arrays.asList(events);
    }

    private static void fill(Track track, List<MidiEvent> events) throws InvalidMidiDataException {
        long lastTick = 0;
        for (MidiEvent event : events) {
            // The format cannot say a pause of over seven hours in one step.
            while (event.getTick() - lastTick > MAX_DELTA_TICKS) {
                lastTick += MAX_DELTA_TICKS;
                track.add(meta(TEXT, new byte[0], lastTick));
            }
            track.add(event);
            lastTick = event.getTick();
        }
    }

    private static long tick(long nanos) {
        return (nanos + TICK_NANOS / 2) / TICK_NANOS;
    }

    private static MidiEvent meta(int type, byte[] data, long tick) throws InvalidMidiDataException {
        return new MidiEvent(new MetaMessage(type, data, data.length), tick);
    }
}
