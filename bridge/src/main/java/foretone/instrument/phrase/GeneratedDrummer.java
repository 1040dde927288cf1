package foretone.instrument.phrase;

import foretone.music.Input;
import foretone.music.Midi;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** A rock beat with a drifting tempo, ghost notes, an opening hi-hat and a fill in every eighth bar. */
final class GeneratedDrummer {
    private static final int CHANNEL = 9;
    private static final int KICK = 36;
    private static final int SNARE = 38;
    private static final int CLOSED_HAT = 42;
    private static final int OPEN_HAT = 46;
    private static final int CRASH = 49;
    private static final int HAT_PEDAL = 4;
    private static final int[] FILL = {38, 48, 45, 43};
    private static final List<String> KICKS = List.of("x.....x.x.......", "x.......x.x.....", "x..x....x.x.....");

    private final SplittableRandom random;
    private final List<Input> take = new ArrayList<>();
    private double atSeconds = 0.2;

    private GeneratedDrummer(long seed) {
        random = new SplittableRandom(seed);
    }

    static List<Input> take(long seed, double seconds) {
        GeneratedDrummer drummer = new GeneratedDrummer(seed);
        double bpm = drummer.random.nextDouble(96, 120);
        String kicks = KICKS.get(drummer.random.nextInt(KICKS.size()));
        for (int step = 0; drummer.atSeconds < seconds - 0.1; step++) {
            drummer.play(step / 16, step % 16, kicks);
            drummer.atSeconds += 15 / (bpm * (1 + 0.03 * Math.sin(drummer.atSeconds / 9)));
        }
        drummer.take.sort(Comparator.comparingLong(Input::timeNanos));
        return drummer.take;
    }

    private void play(int bar, int sixteenth, String kicks) {
        if (bar % 8 == 7 && sixteenth >= 12) {
            strike(FILL[sixteenth - 12], 95);
            return;
        }
        boolean isOpen = bar % 2 == 1 && sixteenth == 14;
        if (isOpen || sixteenth == 0) {
            take.add(new Midi(Nanos.ofSeconds(atSeconds - 0.04), Midi.CONTROL | CHANNEL, HAT_PEDAL, isOpen ? 10 : 90));
        }
        if (sixteenth % 2 == 0) {
            strike(
                    bar % 8 == 0 && sixteenth == 0 ? CRASH : isOpen ? OPEN_HAT : CLOSED_HAT,
                    sixteenth % 4 == 0 ? 90 : 60);
        }
        if (kicks.charAt(sixteenth) == 'x') {
            strike(KICK, 100);
        }
        if (sixteenth % 8 == 4) {
            strike(SNARE, 110);
        } else if (sixteenth == 9 && random.nextInt(5) == 0) {
            strike(SNARE, 30);
        }
    }

    private void strike(int pitch, int velocity) {
        long onNanos = Nanos.ofSeconds(atSeconds + random.nextGaussian(0, 0.006));
        take.add(new Midi(onNanos, Midi.NOTE_ON | CHANNEL, pitch, velocity + random.nextInt(-6, 7)));
        take.add(Midi.noteOff(onNanos + 60 * Nanos.MILLISECOND, CHANNEL + 1, pitch));
    }
}
