package foretone.instrument.duet;

import foretone.music.Nanos;

/** Parameter Controlled Remote Performance: playback runs at the rate that meets the player one second on. */
final class PaperForecaster implements Forecaster {
    private static final double MEETING_SECONDS = 1;

    /** Unguarded, the tempo runs away on notes that are nearly together. */
    private static final long SHORTEST_NANOS = 100 * Nanos.MILLISECOND;

    private static final double TEMPO_RANGE = 3;

    private final Piece piece;

    /** Written seconds for each real one: the player's, and the playback's. */
    private double tempo = 1;

    private double rate = 1;
    private double playbackSeconds;
    private long playbackNanos;
    private int measuredChord;
    private long measuredNanos;
    private long stopNanos;

    PaperForecaster(Piece piece) {
        this.piece = piece;
    }

    @Override
    public void start(int chord, long playedNanos, long nowNanos) {
        measuredChord = chord;
        measuredNanos = playedNanos;
        playbackSeconds = piece.chord(chord).seconds();
        playbackNanos = nowNanos;
        steer(chord, playedNanos, nowNanos);
    }

    @Override
    public void advance(int chord, long playedNanos, long nowNanos) {
        playbackSeconds += rate * Nanos.toSeconds(Math.min(nowNanos, stopNanos) - playbackNanos);
        playbackNanos = nowNanos;
        if (playedNanos - measuredNanos >= SHORTEST_NANOS) {
            double written =
                    piece.chord(chord).seconds() - piece.chord(measuredChord).seconds();
            tempo = Math.max(
                    1 / TEMPO_RANGE, Math.min(TEMPO_RANGE, written / Nanos.toSeconds(playedNanos - measuredNanos)));
            measuredChord = chord;
            measuredNanos = playedNanos;
        }
        steer(chord, playedNanos, nowNanos);
    }

    @Override
    public long dueNanos(int chord) {
        double seconds = (piece.chord(chord).seconds() - playbackSeconds) / rate;
        return rate > 0 && seconds < 1e6 ? playbackNanos + Nanos.ofSeconds(Math.max(-1, seconds)) : Nanos.NEVER;
    }

    @Override
    public long patienceNanos() {
        return Nanos.SECOND;
    }

    @Override
    public double pace() {
        return 1 / tempo;
    }

    private void steer(int chord, long playedNanos, long nowNanos) {
        double meeting =
                piece.chord(chord).seconds() + tempo * (Nanos.toSeconds(nowNanos - playedNanos) + MEETING_SECONDS);
        rate = Math.max(0, (meeting - playbackSeconds) / MEETING_SECONDS);
        double toNext = chord + 1 < piece.chordCount() ? piece.intervalSeconds(chord + 1) / tempo : 0;
        stopNanos = nowNanos + Nanos.ofSeconds(toNext) + patienceNanos();
    }
}
