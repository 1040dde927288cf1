package foretone.io.audio;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * One player's pair of drums, tuned to the pitches that their strokes were heard at. The dayan's black patch makes its
 * modes whole multiples of its pitch (Raman, 1920); the finger and the place struck choose which of them ring.
 */
final class TablaModel {
    /** Bayans lie below this, and dayans above. */
    private static final double DIVIDE_HERTZ = 170;

    private static final double LOWEST_HERTZ = 40;
    private static final double HIGHEST_DAYAN_HERTZ = 420;
    private static final double HIGHEST_HERTZ = 1500;
    private static final Set<Touch> RINGING = Set.of(Touch.RIM, Touch.MIDDLE, Touch.OPEN);

    private enum Touch {
        RIM("na ta taa n dha dhaa da daa ना ता धा"),
        MIDDLE("tin dhin dhi din तिं तिन धिं धिन धी"),
        OPEN("tun tu thun dhun तुन तू तु"),
        CLOSED("te ti ra re tit tet ne dhe dhet kda ते ति ट र"),
        BASS("ge ghe ga gi ghi dha dhaa dhin dhi dhun dhe dhet गे घे धा धिं धिन धी"),
        SLAP("ke ka ki kat kda के क कि कत");

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<String> bols;

        Touch(String bols) {
            this.bols = Set.of(bols.split(" "));
        }
    }

    private double dayanHertz = 277;
    private double bayanHertz = 90;

    /** A bol that is not a tabla's is played by its pitch, which is NaN if it has none. */
    Timbre strike(String bol, double heardHertz) {
        boolean isPitched = heardHertz >= LOWEST_HERTZ && heardHertz <= HIGHEST_HERTZ;
        String name = bol.toLowerCase(Locale.ROOT);
        List<Touch> touches = Arrays.stream(Touch.values())
                .filter(touch -> touch.bols.contains(name))
                .toList();
        if (touches.isEmpty()) {
            touches = List.of(!isPitched ? Touch.CLOSED : heardHertz < DIVIDE_HERTZ ? Touch.BASS : Touch.MIDDLE);
        }
        // The pitch of a closed stroke is only what still rings from the last.
        if (isPitched && heardHertz < DIVIDE_HERTZ && touches.contains(Touch.BASS)) {
            bayanHertz = heardHertz;
        } else if (isPitched && heardHertz >= DIVIDE_HERTZ && touches.stream().anyMatch(RINGING::contains)) {
            dayanHertz = fundamental(heardHertz);
        }
        return touches.stream().map(this::timbre).reduce(Timbre::plus).orElseThrow();
    }

    /** A stroke on the rim is often heard at an overtone. The nearest reading to the present tuning is taken. */
    private double fundamental(double heardHertz) {
        return heardHertz <= HIGHEST_DAYAN_HERTZ
                ? heardHertz
                : heardHertz / Math.max(2, Math.rint(heardHertz / dayanHertz));
    }

    private Timbre timbre(Touch touch) {
        return switch (touch) {
            case RIM -> Timbre.of(dayanHertz, 0.3, 0.002, 1, .06, .03, 2, .25, .2, 3, .35, .16, 4, .16, .1, 5, .1, .07);
            case MIDDLE -> Timbre.of(dayanHertz, 0.15, 0.002, 1, .2, .1, 2, .35, .25, 3, .15, .15, 4, .05, .08);
            case OPEN -> Timbre.of(dayanHertz, 0.08, 0.002, 1, .7, .3, 2, .08, .15, 3, .03, .08);
            case CLOSED -> Timbre.of(dayanHertz, 0.4, 0.006, 1.1, .3, .012, 2.3, .2, .01, 3.6, .15, .008);
            case BASS ->
                Timbre.of(bayanHertz, 0.05, 0.003, 1, .65, .28, 2, .15, .1, 3, .05, .05)
                        .sliding();
            case SLAP -> Timbre.of(bayanHertz, 0.5, 0.01, 1.6, .35, .012, 3.1, .2, .01);
        };
    }
}
