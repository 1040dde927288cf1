package foretone.instrument.tabla.listen;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A made-up pair of drums, for benchmarks and tests. No two strokes are quite alike. */
public final class GeneratedDrum {
    public static final List<String> BOLS = List.of("dha", "ge", "ke", "na", "te", "tun");
    public static final double BAYAN_HZ = 90;
    public static final double DAYAN_HZ = 280;

    private static final int FRAMES = Kit.RATE_HZ * 6 / 10;

    private final Random random;

    public GeneratedDrum(long seed) {
        random = new Random(seed);
    }

    /** Takes of every bol. */
    public SortedMap<String, List<float[]>> takes(int each) {
        SortedMap<String, List<float[]>> takes = new TreeMap<>();
        for (String bol : BOLS) {
            takes.put(
                    bol,
                    Stream.generate(() -> Kit.trim(stroke(bol, 0), Kit.RATE_HZ).orElseThrow())
                            .limit(each)
                            .toList());
        }
        return takes;
    }

    /** Stroke n begins n + 1 gaps in, over faint noise. At the kit's rate. */
    public float[] play(List<String> bols, double gapSeconds) {
        int gap = (int) Math.round(gapSeconds * Kit.RATE_HZ);
        float[] sound = new float[(bols.size() + 1) * gap + FRAMES];
        for (int i = 0; i < sound.length; i++) {
            sound[i] = (float) (1e-4 * random.nextGaussian());
        }
        for (int n = 0; n < bols.size(); n++) {
            float[] stroke = stroke(bols.get(n), 0);
            for (int i = 0; i < FRAMES; i++) {
                sound[(n + 1) * gap + i] += stroke[i];
            }
        }
        return sound;
    }

    /** One stroke, in which the bayan slides between 0.1 and 0.3 s. */
    public float[] stroke(String bol, double slideSemitones) {
        float[] sound = new float[FRAMES];
        if (bol.equals("ge") || bol.equals("dha")) {
            ring(sound, BAYAN_HZ, 0.2, slideSemitones, 1, 0.2);
        }
        switch (bol) {
            case "na", "dha" -> ring(sound, DAYAN_HZ, 0.09, 0, 0.1, 0.5, 0.7, 0.4, 0.3);
            case "tun" -> ring(sound, DAYAN_HZ, 0.15, 0, 1, 0.1);
            case "te" -> ring(sound, 1.7 * DAYAN_HZ, 0.008, 0, 1, 0.8, 0.5);
            case "ke" -> ring(sound, 1.6 * BAYAN_HZ, 0.006, 0, 1, 0.7);
            default -> {}
        }
        double gain = 0.15 * Math.exp(0.15 * random.nextGaussian());
        for (int i = 0; i < FRAMES; i++) {
            double click = 0.3 * random.nextGaussian() * Math.exp(-i / (0.004 * Kit.RATE_HZ));
            sound[i] = (float) (gain * (sound[i] + click) * Math.min(1, (FRAMES - i) / 4000.0));
        }
        return sound;
    }

    private void ring(float[] sound, double hertz, double decaySeconds, double slideSemitones, double... partials) {
        double tuned = hertz * (1 + 0.003 * random.nextGaussian());
        double[] levels = Arrays.stream(partials)
                .map(level -> level * Math.exp(0.15 * random.nextGaussian()))
                .toArray();
        double phase = 0;
        for (int i = 0; i < FRAMES; i++) {
            double seconds = (double) i / Kit.RATE_HZ;
            double slid = Math.max(0, Math.min(1, (seconds - 0.1) / 0.2)) * slideSemitones;
            phase += 2 * Math.PI * tuned * Math.pow(2, slid / 12) / Kit.RATE_HZ;
            double envelope = Math.exp(-seconds / decaySeconds);
            for (int partial = 0; partial < levels.length; partial++) {
                sound[i] += (float) (levels[partial] * envelope * Math.sin((partial + 1) * phase));
            }
        }
    }
}
