package foretone.instrument.phrase;

/** The kind of drum, with the constants that were tuned for it. */
public enum Style {
    /** One stroke at a time, in free tempo. */
    HAND(0.06, 0.6, 0.3, 1, 0.3, 0.5, 0.06),

    /** Strokes together, on a steadier beat. */
    KIT(0.06, 0.2, 0.2, 1, 0.3, 0.5, 0.06);

    /** Two strokes this far apart count as half alike. */
    final double toleranceSeconds;

    /** The shares of a timing error by which an echo corrects its place and its tempo. */
    final double placeGain;

    final double tempoGain;

    /** How strongly the better echoes outvote the others. */
    final double sharpness;

    /** What another stroke at the right time is worth, beside the right one. */
    final double likeness;

    /** What an echo pays for a stroke of its own that was not played. */
    final double absenceCost;

    /** No two guesses of one voice are closer. */
    final double apartSeconds;

    Style(
            double toleranceSeconds,
            double placeGain,
            double tempoGain,
            double sharpness,
            double likeness,
            double absenceCost,
            double apartSeconds) {
        this.toleranceSeconds = toleranceSeconds;
        this.placeGain = placeGain;
        this.tempoGain = tempoGain;
        this.sharpness = sharpness;
        this.likeness = likeness;
        this.absenceCost = absenceCost;
        this.apartSeconds = apartSeconds;
    }
}
