package foretone.instrument.tabla;

import foretone.music.Input;
import foretone.music.Nanos;
import foretone.music.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Tintal that slowly speeds up and eases off, with accents, slides on the bayan and now and then a flourish. */
final class GeneratedTabla {
    private static final double DAYAN_HZ = 277;
    private static final double BAYAN_HZ = 92;
    private static final List<String> FLOURISH = List.of("ti", "ra", "ki", "ta");

    private GeneratedTabla() {}

    static List<Input> take(long seed, double seconds) {
        SplittableRandom random = new SplittableRandom(seed);
        Tala tintal = Tala.KNOWN.get(0);
        double bpm = random.nextDouble(130, 160);
        List<Input> take = new ArrayList<>();
        double atSeconds = 0.2;
        for (int beat = 0; atSeconds < seconds - 0.4; beat++) {
            double beatSeconds = 60 / (bpm * (1 + 0.1 * Math.sin(atSeconds / 20)));
            int place = beat % tintal.beats();
            boolean isFlourish = place == 12 && beat / tintal.beats() % 4 == 2;
            List<String> bols =
                    isFlourish ? FLOURISH : List.of(tintal.step(place).bol());
            for (int part = 0; part < bols.size(); part++) {
                String bol = bols.get(part);
                long onsetNanos =
                        Nanos.ofSeconds(atSeconds + part * beatSeconds / bols.size() + random.nextGaussian(0, 0.006));
                int velocity = (place == 0 ? 115 : place % 4 == 0 && !isFlourish ? 98 : 78) + random.nextInt(-5, 6);
                double pitchHz = bol.startsWith("dh") ? BAYAN_HZ : DAYAN_HZ;
                double slide = bol.equals("dhin") && place % 4 == 2 ? 1.5 : 0;
                take.add(new Stroke(onsetNanos, onsetNanos, bol, velocity, 1, pitchHz, slide, false));
            }
            atSeconds += beatSeconds;
        }
        return take;
    }
}
