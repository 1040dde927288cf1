package foretone.instrument.tabla.listen;

import java.util.List;

/** Describes an attack at three resolutions, from its partials to its envelope, whatever its level. For one thread. */
final class Features {
    private static final double FLOOR = 1e-7;

    private record View(Bands bands, int frames, int hop) {}

    private final List<View> views = List.of(
            new View(new Bands(Spectrum.tapered(Attack.LENGTH, 500, 2048), 64, 300), 1, 0),
            new View(new Bands(Spectrum.hann(512, 512), 24, 500), 3, (Attack.LENGTH - 512) / 2),
            new View(new Bands(Spectrum.hann(256, 256), 8, 700), 4, 128));
    private final int size =
            views.stream().mapToInt(view -> view.frames * view.bands.count()).sum();

    double[] of(Attack attack) {
        double[] features = new double[size];
        int count = 0;
        for (View view : views) {
            for (int frame = 0; frame < view.frames; frame++) {
                double[] heard = view.bands.power(attack.heard(), frame * view.hop);
                double[] own = view.bands.power(attack.own(), frame * view.hop);
                for (int band = 0; band < own.length; band++) {
                    // Where the hand has damped the old ring, taking it away would add it.
                    features[count++] = Math.min(heard[band], own[band]);
                }
            }
        }
        double floor = FLOOR * attack.power() + 1e-20;
        double meanLog = 0;
        for (int i = 0; i < size; i++) {
            features[i] = Math.log(features[i] + floor);
            meanLog += features[i] / size;
        }
        for (int i = 0; i < size; i++) {
            features[i] -= meanLog;
        }
        return features;
    }
}
