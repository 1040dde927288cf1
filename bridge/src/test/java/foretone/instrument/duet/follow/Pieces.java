package foretone.instrument.duet.follow;

import foretone.music.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Generated scores at 120 bpm, with a chord on every quaver and eight to the bar. */
final class Pieces {
    static final long STEP_TICKS = 240;
    static final double STEP_SECONDS = 0.25;

    private Pieces() {}

    /** Each chord's pitches rise. */
    static Score of(List<int[]> chords) {
        List<Score.Written> notes = new ArrayList<>();
        List<Score.Bar> bars = new ArrayList<>();
        for (int chord = 0; chord < chords.size(); chord++) {
            if (chord % 8 == 0) {
                bars.add(new Score.Bar(chord * STEP_TICKS, bars.size() + 1));
            }
            for (int pitch : chords.get(chord)) {
                notes.add(new Score.Written(chord * STEP_TICKS, STEP_TICKS, pitch, 64, false));
            }
        }
        return new Score("", 480, notes, List.of(new Score.Tempo(0, 120)), bars, List.of());
    }

    /** A tune, with two notes under every other one. */
    static List<int[]> chords(long seed, int count) {
        Random random = new Random(seed);
        List<int[]> chords = new ArrayList<>();
        for (int chord = 0; chord < count; chord++) {
            int tune = 64 + random.nextInt(20);
            chords.add(
                    chord % 2 == 0
                            ? new int[] {36 + random.nextInt(12), 50 + random.nextInt(12), tune}
                            : new int[] {tune});
        }
        return chords;
    }

    static Score random(long seed, int chordCount) {
        return of(chords(seed, chordCount));
    }
}
