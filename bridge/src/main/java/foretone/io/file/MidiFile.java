package foretone.io.file;

import foretone.music.Problem;
import java.nio.file.Path;
import java.util.List;

/**
 * A Standard MIDI File of type 0, 1 or 2, of at most 16 MB and 24 hours. The tracks of type 2 are separate pieces,
 * and follow one another in ticks and in time.
 *
 * @param events the channel messages in time order; at one tick, by track and then as in the file
 * @param trackNames one for each track, empty where it has none
 * @param ticksPerQuarter for a file that counts SMPTE frames, the ticks in half a second
 * @param tempoChanges always starting at tick 0, with 120 bpm where the file says nothing
 * @param timeSignatures always starting at tick 0, with 4/4 where the file says nothing
 * @param warnings a line for each flaw that did not stop the reading
 */
public record MidiFile(
        List<Event> events,
        List<String> trackNames,
        int ticksPerQuarter,
        List<TempoChange> tempoChanges,
        List<TimeSignature> timeSignatures,
        List<String> warnings) {
    private static final int MAX_MEGABYTES = 16;

    /** Tracks count from 0. A note-on with velocity 0 is left as it is. */
    public record Event(long timeNanos, long tick, int track, int status, int data1, int data2) {}

    public record TempoChange(long timeNanos, long tick, int microsPerQuarter) {}

    /** The denominator is as printed: 8 for 6/8. */
    public record TimeSignature(long timeNanos, long tick, int numerator, int denominator) {}

    public static MidiFile read(Path path) {
        try {
            return new SmfReader(path, FileBytes.read(path, MAX_MEGABYTES)).read();
        } catch (OutOfMemoryError e) {
            throw Problem.failure(path + " does not fit in memory; cut it into shorter takes");
        }
    }
}
