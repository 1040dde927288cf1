package foretone.instrument.mallet;

import foretone.instrument.Flag;
import foretone.instrument.FlagValues;
import foretone.instrument.Method;
import foretone.music.Height;
import foretone.music.Problem;
import java.util.List;
import java.util.stream.IntStream;

/** The player's flags, checked. There is a pitch and a channel for each mallet. */
record Settings(
        boolean isPaper,
        double surface,
        boolean isAir,
        List<Integer> pitches,
        List<Integer> channels,
        int noteLengthMillis,
        int minGapMillis) {
    static final int MAX_GAP_MILLIS = 2000;

    /** Beyond this a height is a sensor's way of saying that it lost the mallet. */
    static final double MAX_HEIGHT = 1e15;

    private static final Flag SURFACE = new Flag("--surface", "H", "Height of the surface that is struck (default 0).");
    private static final Flag AIR =
            new Flag("--air", "", "A strike is a downward crossing of the surface, not a rebound.");
    private static final Flag PITCH =
            new Flag("--pitch", "N,...", "MIDI pitch of each mallet, or one for all (default 45,50,53,57).");
    private static final Flag CHANNEL =
            new Flag("--channel", "N,...", "MIDI channel of each mallet, or one for all (default 1,2,3,4).");
    private static final Flag NOTE_LENGTH = new Flag("--note-length", "MS", "Length of each note (default 200).");
    private static final Flag MIN_GAP =
            new Flag("--min-gap", "MS", "Least time between one mallet's notes (default 40; 200 with --method paper).");

    static final List<Flag> FLAGS = List.of(SURFACE, AIR, PITCH, CHANNEL, NOTE_LENGTH, MIN_GAP);

    static Settings of(Method method, FlagValues flags) {
        boolean isPaper = method == Method.PAPER;
        return new Settings(
                isPaper,
                flags.number(SURFACE, 0, -MAX_HEIGHT, MAX_HEIGHT),
                flags.isSet(AIR),
                perMallet(PITCH, flags.wholeNumbers(PITCH, 0, 127), List.of(45, 50, 53, 57)),
                perMallet(CHANNEL, flags.wholeNumbers(CHANNEL, 1, 16), List.of(1, 2, 3, 4)),
                (int) Math.round(flags.number(NOTE_LENGTH, 200, 1, 60_000)),
                (int) Math.round(flags.number(MIN_GAP, isPaper ? 200 : 40, 0, MAX_GAP_MILLIS)));
    }

    /** The last value given also serves the mallets after it. */
    private static List<Integer> perMallet(Flag flag, List<Integer> given, List<Integer> fallback) {
        if (given.size() > Height.MAX_MALLETS) {
            throw Problem.badUse(
                    flag.name() + " takes at most " + Height.MAX_MALLETS + " numbers, one for each mallet");
        }
        return given.isEmpty()
                ? fallback
                : IntStream.range(0, Height.MAX_MALLETS)
                        .mapToObj(mallet -> given.get(Math.min(mallet, given.size() - 1)))
                        .toList();
    }
}
