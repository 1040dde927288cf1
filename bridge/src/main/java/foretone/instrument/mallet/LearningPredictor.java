package foretone.instrument.mallet;

import org.jspecify.annotations.Nullable;

/** Predicts from earlier descents, and adds each finished descent to them. */
final class LearningPredictor implements Predictor {
    private final Track track;
    private final Features features;
    private final ExampleBank bank;
    private final LocalModel model;
    private final Descent descent = new Descent();
    private final float[] moment = new float[Features.COUNT];

    LearningPredictor(Track track, StrikeDetector detector, ExampleBank bank) {
        this.track = track;
        this.features = new Features(track, detector);
        this.bank = bank;
        this.model = new LocalModel(bank);
    }

    @Override
    public @Nullable Forecast predict() {
        if (!features.describe(moment)) {
            return null;
        }
        descent.add(track.seconds(0), moment);
        return model.predict(track.seconds(0), moment);
    }

    @Override
    public void onDescentEnd(@Nullable Strike strike) {
        descent.end(strike, bank::add);
        if (strike != null) {
            features.onStrike(strike);
        }
    }
}
