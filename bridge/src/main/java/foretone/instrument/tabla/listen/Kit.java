package foretone.instrument.tabla.listen;

import foretone.music.KitSounds;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A player's takes of each bol. All else is learned from them afresh, so a kit outlives changes to the method. */
public final class Kit {
    public static final int RATE_HZ = KitSounds.FRAMES_PER_SECOND;

    /** Samples before a take's onset, at the rate of analysis. */
    static final int LEAD = Tape.samplesIn(10);

    private static final int LEAD_FRAMES = LEAD * RATE_HZ / Tape.RATE_HZ;
    private static final double ONSET_SHARE = 0.1;
    private static final double SILENCE = 3e-4;

    private final SortedMap<String, List<float[]>> takes;
    private final List<String> bols;

    /** Each take is from {@link #trim}, and each bol has at least one. */
    public Kit(SortedMap<String, List<float[]>> takes) {
        this.takes = takes;
        bols = List.copyOf(takes.keySet());
    }

    /** A recording of one stroke, at the kit's rate and cut around its onset. Empty if it is silent. */
    public static Optional<float[]> trim(float[] recording, double rateHz) {
        float[] sound = Resampler.convert(recording, rateHz, RATE_HZ);
        double peak = peak(sound);
        if (peak < SILENCE) {
            return Optional.empty();
        }
        int onset = 0;
        while (Math.abs(sound[onset]) < ONSET_SHARE * peak) {
            onset++;
        }
        float[] take = new float[LEAD_FRAMES + Math.min(sound.length - onset, KitSounds.MAX_FRAMES)];
        int lead = Math.min(onset, LEAD_FRAMES);
        System.arraycopy(sound, onset - lead, take, LEAD_FRAMES - lead, take.length - LEAD_FRAMES + lead);
        return Optional.of(take);
    }

    public List<String> bols() {
        return bols;
    }

    /** Each bol's take of middling loudness. One gain serves all, so that they keep their balance. */
    public KitSounds sounds() {
        Map<String, float[]> chosen = new TreeMap<>();
        takes.forEach((bol, all) -> chosen.put(
                bol,
                all.stream()
                        .sorted(Comparator.comparingDouble(Kit::peak))
                        .toList()
                        .get(all.size() / 2)));
        double gain = 0.9
                * Short.MAX_VALUE
                / chosen.values().stream().mapToDouble(Kit::peak).reduce(SILENCE, Math::max);
        Map<String, short[]> sounds = new TreeMap<>();
        chosen.forEach((bol, take) -> {
            int from = Math.min(take.length, LEAD_FRAMES - RATE_HZ / 1000);
            short[] frames = new short[Math.min(take.length - from, KitSounds.MAX_FRAMES)];
            for (int i = 0; i < frames.length; i++) {
                // Both ends are faded, or the cut would click.
                double fade = Math.min(1, Math.min(i / 20.0, (frames.length - i) / 900.0));
                frames[i] = (short) Math.round(gain * fade * take[from + i]);
            }
            sounds.put(bol, frames);
        });
        return new KitSounds(sounds);
    }

    /** In the order of {@link #bols}, at the rate of analysis. */
    List<List<float[]>> analysed() {
        return takes.values().stream()
                .map(all -> all.stream()
                        .map(take -> Resampler.convert(take, RATE_HZ, Tape.RATE_HZ))
                        .toList())
                .toList();
    }

    private static double peak(float[] sound) {
        double peak = 0;
        for (float sample : sound) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }
}
