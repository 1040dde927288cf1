package foretone.instrument.thru;

import foretone.music.Input;
import foretone.music.LetGo;
import foretone.music.Midi;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** A generated keyboard player: broken chords with a human unevenness, the pedal, and a bend now and then. */
final class GeneratedKeys {
    private static final int[][] CHORDS = {{48, 55, 64, 67}, {45, 52, 60, 64}, {41, 53, 57, 60}, {43, 50, 59, 62}};
    private static final int[] ORDER = {0, 1, 2, 3, 2, 3, 2, 1};
    private static final double STEP_SECONDS = 0.25;
    private static final int SUSTAIN = 64;

    private GeneratedKeys() {}

    static List<Input> take(long seed, double seconds) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Input> take = new ArrayList<>();
        for (int step = 0; (step + 2) * STEP_SECONDS <= seconds; step++) {
            long onNanos = Nanos.ofSeconds((step + 0.2) * STEP_SECONDS + random.nextDouble(-0.008, 0.008));
            long offNanos = onNanos + Nanos.ofSeconds(STEP_SECONDS * random.nextDouble(0.5, 1.4));
            int place = step % ORDER.length;
            int pitch = CHORDS[step / ORDER.length % CHORDS.length][ORDER[place]];
            take.add(new Midi(onNanos, Midi.NOTE_ON, pitch, (place == 0 ? 85 : 60) + random.nextInt(20)));
            take.add(Midi.noteOff(offNanos, 1, pitch));
            if (place == 0 || place == ORDER.length - 1) {
                take.add(new Midi(onNanos + 80 * Nanos.MILLISECOND, Midi.CONTROL, SUSTAIN, place == 0 ? 127 : 0));
            }
            for (int i = 0; place == 5 && i <= 10; i++) {
                int bend = 64 + (int) Math.round(6 * Math.sin(Math.PI * i / 10));
                take.add(new Midi(onNanos + i * 15L * Nanos.MILLISECOND, Midi.BEND, 0, bend));
            }
        }
        take.add(new LetGo(Nanos.ofSeconds(seconds)));
        take.sort(Comparator.comparingLong(Input::timeNanos));
        return take;
    }
}
