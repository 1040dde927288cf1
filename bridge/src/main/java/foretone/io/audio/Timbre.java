package foretone.io.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A struck thing as decaying modes and a burst of noise.
 *
 * @param noiseLevel of the stick's click, a slap or a cymbal's wash
 */
record Timbre(List<Partial> partials, double noiseLevel, double noiseSeconds) {
    /** One mode. Only those of a drum whose head is pressed follow a slide. */
    record Partial(double hertz, double level, double decaySeconds, boolean isSliding) {}

    /** Takes each mode as three numbers: its ratio to the pitch, its level, and the seconds it takes to fall by e. */
    static Timbre of(double hertz, double noiseLevel, double noiseSeconds, double... modes) {
        List<Partial> partials = new ArrayList<>();
        for (int at = 0; at < modes.length; at += 3) {
            partials.add(new Partial(hertz * modes[at], modes[at + 1], modes[at + 2], false));
        }
        return new Timbre(partials, noiseLevel, noiseSeconds);
    }

    /** A kettle pulls the head's modes close to 2:3:4:5:6, which is why it has a pitch (Rossing). */
    static Timbre kettledrum(int pitch) {
        return of(
                hertz(pitch),
                0.27,
                0.003,
                1,
                .42,
                .2,
                1.5,
                .2,
                .16,
                1.99,
                .16,
                .13,
                2.44,
                .09,
                .09,
                2.9,
                .07,
                .07,
                4.1,
                .05,
                .04);
    }

    /** A stiff string's modes run slightly sharp. */
    static Timbre string(int pitch) {
        return of(
                hertz(pitch), 0.12, 0.002, 1, .34, .6, 2.001, .16, .4, 3.005, .08, .3, 4.012, .05, .2, 5.025, .03, .12);
    }

    /** By General MIDI's drum map. */
    static Timbre kitDrum(int pitch) {
        return switch (pitch) {
            case 35, 36 -> of(55, 0.2, 0.004, 1, .9, .08, 1.9, .3, .03);
            case 37, 38, 39, 40 -> of(190, 0.55, 0.05, 1, .35, .04, 1.7, .2, .03);
            case 41, 43, 45, 47, 48, 50, 58 -> of(hertz(pitch), 0.15, 0.004, 1, .6, .15, 1.59, .2, .07);
            case 22, 42, 44 -> of(6100, 0.25, 0.015, 1, .05, .02, 1.37, .05, .02);
            default -> of(3300, 0.2, 0.2, 1, .04, .3, 1.47, .04, .25, 2.11, .03, .2);
        };
    }

    Timbre sliding() {
        return new Timbre(
                partials.stream()
                        .map(partial -> new Partial(partial.hertz, partial.level, partial.decaySeconds, true))
                        .toList(),
                noiseLevel,
                noiseSeconds);
    }

    /** Both at once, as when two hands strike together. */
    Timbre plus(Timbre other) {
        return new Timbre(
                Stream.concat(partials.stream(), other.partials.stream()).toList(),
                Math.max(noiseLevel, other.noiseLevel),
                Math.max(noiseSeconds, other.noiseSeconds));
    }

    private static double hertz(int pitch) {
        return 440 * Math.pow(2, (pitch - 69) / 12.0);
    }
}
