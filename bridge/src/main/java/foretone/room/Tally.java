package foretone.room;

/** A relay's figures, owned by its thread. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box a number for each packet.
final class Tally {
    private final long[] values = new long[RelayFigure.values().length];

    void add(RelayFigure figure, long amount) {
        values[figure.ordinal()] += amount;
    }

    long get(RelayFigure figure) {
        return values[figure.ordinal()];
    }
}
