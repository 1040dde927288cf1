package foretone.instrument.duet;

import foretone.music.Input;
import foretone.music.LetGo;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Score;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** An eight-bar waltz, and a generated pianist who plays it with rubato, the pedal and a closing ritardando. */
final class DemoPiece {
    private static final int QUARTER = 480;
    private static final int EIGHTH = QUARTER / 2;
    private static final int BAR = 3 * QUARTER;
    private static final double BPM = 96;
    private static final long BREATH_NANOS = 1500 * Nanos.MILLISECOND;

    /** For each bar, pairs of pitch and length in eighths. */
    private static final int[][] TUNE = {
        {71, 3, 72, 1, 74, 2},
        {79, 2, 78, 1, 76, 1, 74, 2},
        {76, 3, 74, 1, 72, 1, 76, 1},
        {74, 4, 69, 2},
        {71, 1, 74, 1, 79, 1, 81, 1, 83, 2},
        {84, 3, 81, 1, 76, 2},
        {79, 1, 76, 1, 74, 1, 72, 1, 69, 1, 66, 1},
        {67, 6}
    };

    /** For each bar, the bass and the two notes of the chord that answers it. */
    private static final int[][] HARMONY = {
        {43, 59, 62}, {47, 55, 62}, {48, 55, 64}, {50, 54, 60}, {43, 59, 62}, {45, 57, 60}, {50, 57, 60}, {43, 50, 59}
    };

    private DemoPiece() {}

    static Score score() {
        List<Score.Written> notes = new ArrayList<>();
        List<Score.Bar> bars = new ArrayList<>();
        for (int bar = 0; bar < TUNE.length; bar++) {
            long start = (long) bar * BAR;
            bars.add(new Score.Bar(start, bar + 1));
            long tick = start;
            for (int i = 0; i < TUNE[bar].length; i += 2) {
                long length = (long) TUNE[bar][i + 1] * EIGHTH;
                notes.add(new Score.Written(tick, length, TUNE[bar][i], 76, false));
                tick += length;
            }
            boolean isLast = bar == TUNE.length - 1;
            long length = isLast ? BAR : QUARTER;
            notes.add(new Score.Written(start, length, HARMONY[bar][0], 60, false));
            for (long beat : isLast ? new long[] {0} : new long[] {1, 2}) {
                notes.add(new Score.Written(start + beat * QUARTER, length, HARMONY[bar][1], 48, false));
                notes.add(new Score.Written(start + beat * QUARTER, length, HARMONY[bar][2], 48, false));
            }
        }
        notes.sort(Comparator.comparingLong(Score.Written::tick).thenComparingInt(Score.Written::pitch));
        List<Long> fermatas = List.of((TUNE.length - 1L) * BAR);
        return new Score("Waltz at a Distance", QUARTER, notes, List.of(new Score.Tempo(0, BPM)), bars, fermatas);
    }

    /** The piece again and again, cut off after this long. */
    static List<Input> take(long seed, double seconds) {
        long endNanos = Nanos.ofSeconds(seconds);
        List<Input> take = new ArrayList<>();
        long startNanos = 0;
        for (int round = 0; startNanos < endNanos; round++) {
            List<Midi> once = perform(seed * 1000 + round);
            for (Midi midi : once) {
                if (startNanos + midi.timeNanos() < endNanos) {
                    take.add(midi.shiftedBy(startNanos));
                }
            }
            startNanos += once.get(once.size() - 1).timeNanos() + BREATH_NANOS;
        }
        take.add(new LetGo(endNanos));
        return take;
    }

    /** Once through. Every seed has the same intentions, and its own tempo and unevenness. */
    static List<Midi> perform(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] eighthNanos = timeline(random);
        List<Midi> take = new ArrayList<>();
        for (Score.Written note : score().notes()) {
            int first = (int) (note.tick() / EIGHTH);
            long startNanos = eighthNanos[first] + Nanos.ofMillis(random.nextDouble(12));
            long heldNanos = (eighthNanos[first + (int) (note.lengthTicks() / EIGHTH)] - startNanos) * 85 / 100;
            double swell = 14 * Math.sin(Math.PI * first / (eighthNanos.length - 1)) - 6;
            int velocity = (int) (note.velocity() + swell + random.nextDouble(-4, 4));
            take.add(new Midi(startNanos, Midi.NOTE_ON, note.pitch(), velocity));
            take.add(Midi.noteOff(startNanos + heldNanos, 1, note.pitch()));
        }
        for (int first = 0; first + BAR / EIGHTH < eighthNanos.length; first += BAR / EIGHTH) {
            take.add(new Midi(eighthNanos[first] + Nanos.ofMillis(160), Midi.CONTROL, 64, 127));
            take.add(new Midi(eighthNanos[first + BAR / EIGHTH] + Nanos.ofMillis(20), Midi.CONTROL, 64, 0));
        }
        take.sort(Comparator.comparingLong(Midi::timeNanos));
        return take;
    }

    private static long[] timeline(SplittableRandom random) {
        int perBar = BAR / EIGHTH;
        long[] nanos = new long[TUNE.length * perBar + 1];
        double pace = random.nextDouble(0.95, 1.05);
        for (int eighth = 1; eighth < nanos.length; eighth++) {
            double rubato = 1 + 0.1 * Math.cos(2 * Math.PI * eighth / (4.0 * perBar));
            double ritardando = 1 + 0.09 * Math.max(0, Math.min(perBar, eighth - (TUNE.length - 2) * perBar));
            nanos[eighth] = nanos[eighth - 1]
                    + Nanos.ofSeconds(30 / BPM * pace * rubato * ritardando * random.nextDouble(0.98, 1.02));
        }
        return nanos;
    }
}
