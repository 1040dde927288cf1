package foretone.instrument.mallet;

import org.jspecify.annotations.Nullable;

/** Oda, Finkelstein and Fiebrink (NIME 2013): the zero crossing of a quadratic through the last seven heights. */
final class PaperPredictor implements Predictor {
    private static final int SAMPLES = 7;

    /** Only bounds the message: a crossing this far off is replaced long before it is due. */
    private static final double HORIZON_SECONDS = 2;

    private final Track track;
    private final Parabola fit = new Parabola();

    PaperPredictor(Track track) {
        this.track = track;
    }

    @Override
    public @Nullable Forecast predict() {
        if (!fit.fitCount(track, SAMPLES) || fit.velocity() >= 0) {
            return null;
        }
        double lead = Parabola.secondsToSurface(fit.height(), fit.velocity(), fit.acceleration());
        double speed = Parabola.speedAtSurface(fit.height(), fit.velocity(), fit.acceleration());
        return Math.abs(lead) < HORIZON_SECONDS ? new Forecast(track.seconds(0) + lead, speed, 0, 1) : null;
    }
}
