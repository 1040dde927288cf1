package foretone.instrument.duet;

import java.util.Arrays;

/** The published dynamics and articulation: played over written, each the mean of the last three notes. */
final class PaperTouch implements Touch {
    private static final double SHORTEST_SECONDS = 0.03;

    private final Piece piece;
    private final double[] dynamics = {1, 1, 1};
    private final double[] articulations = {1, 1, 1};

    PaperTouch(Piece piece) {
        this.piece = piece;
    }

    double dynamics() {
        return Arrays.stream(dynamics).sum() / dynamics.length;
    }

    double articulation() {
        return Arrays.stream(articulations).sum() / articulations.length;
    }

    @Override
    public void onStrike(int note, int velocity) {
        push(dynamics, (double) velocity / piece.key(note).velocity());
    }

    @Override
    public void onRelease(int note, double heldSeconds, double pace) {
        push(
                articulations,
                Math.min(
                        4,
                        heldSeconds / Math.max(SHORTEST_SECONDS, piece.key(note).lengthSeconds() * pace)));
    }

    @Override
    public double velocity(int note) {
        return piece.key(note).velocity() * dynamics();
    }

    @Override
    public double lengthSeconds(int note, double pace) {
        return piece.key(note).lengthSeconds() * pace * articulation();
    }

    private static void push(double[] latest, double value) {
        System.arraycopy(latest, 0, latest, 1, latest.length - 1);
        latest[0] = value;
    }
}
