package foretone.io.file.score;

import java.util.List;

/**
 * A note as it stands in its measure, before ties are joined.
 *
 * @param ownVelocity what the file sets for this note alone, or NaN
 */
record Notated(
        long offsetTicks,
        long lengthTicks,
        int pitch,
        int staff,
        String voice,
        boolean isPercussion,
        boolean isGrace,
        boolean startsTie,
        boolean stopsTie,
        Touch touch,
        double ownVelocity) {

    /** What articulation marks do: the share of its length that a note sounds, and the velocity that it gains. */
    record Touch(double lengthShare, int accent) {
        static final Touch PLAIN = new Touch(1, 0);

        /** Adds to this touch, since a chord's marks are written on its first note only. */
        Touch with(List<Element> notations) {
            double share = lengthShare;
            int gain = accent;
            boolean isTenuto = false;
            for (Element notation : notations) {
                for (Element mark :
                        notation.name().equals("articulations") ? notation.children() : List.<Element>of()) {
                    switch (mark.name()) {
                        case "staccato" -> share = 0.5;
                        case "staccatissimo", "spiccato" -> share = 0.25;
                        case "detached-legato" -> share = 0.75;
                        case "tenuto" -> isTenuto = true;
                        case "accent" -> gain = Math.max(gain, 16);
                        case "strong-accent" -> gain = 24;
                        default -> {}
                    }
                }
            }
            return new Touch(isTenuto && share < 1 ? 0.75 : share, gain);
        }
    }
}
