package foretone.music;

import java.util.List;

/**
 * One player's part, with its repeats written out. Ticks are a MIDI file's own, or 480 to the quarter for MusicXML.
 *
 * @param notes by tick, then by pitch; a key is there at most once for each tick
 * @param tempos by tick, starting at tick 0
 * @param bars in playing order, starting at tick 0; a repeated bar comes again under its number
 * @param fermataTicks rising; where a note or rest with a fermata starts
 */
public record Score(
        String title,
        int ticksPerQuarter,
        List<Written> notes,
        List<Tempo> tempos,
        List<Bar> bars,
        List<Long> fermataTicks) {
    public static final int MAX_NOTES = 100_000;

    /**
     * A written note. Tied notes are one.
     *
     * @param isOrnament a grace note, which stands on its main note's tick
     */
    public record Written(long tick, long lengthTicks, int pitch, int velocity, boolean isOrnament) {}

    public record Tempo(long tick, double quartersPerMinute) {}

    /** A pick-up is bar 0. */
    public record Bar(long tick, int number) {}
}
