package foretone.cli.tabla;

import foretone.instrument.tabla.listen.Recogniser;
import foretone.io.audio.in.AudioSink;
import foretone.music.Stroke;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Recognises a live input, and moves its strokes from the stream's clock to the computer's. */
final class LiveStrokes implements AudioSink {
    private final Recogniser recogniser;
    private final Predicate<Stroke> taker;
    private final Consumer<String> notices;
    private Consumer<float[]> listening = samples -> {};
    private long zeroNanos;
    private long strokeZeroNanos;
    private boolean hasLostAny;

    /** @param taker says whether it had room for the stroke */
    LiveStrokes(Recogniser recogniser, Predicate<Stroke> taker, Consumer<String> notices) {
        this.recogniser = recogniser;
        this.taker = taker;
        this.notices = notices;
    }

    @Override
    public void onStart(double rateHz) {
        listening = recogniser.listen(rateHz, this::onStroke)::accept;
    }

    @Override
    public void onBlock(float[] samples, long zeroNanos) {
        this.zeroNanos = zeroNanos;
        listening.accept(samples);
    }

    private void onStroke(Stroke stroke) {
        // An update is matched to its stroke by the onset, which must not move with the clock's estimate.
        if (!stroke.isUpdate()) {
            strokeZeroNanos = zeroNanos;
        }
        if (!taker.test(stroke.shiftedBy(strokeZeroNanos)) && !hasLostAny) {
            hasLostAny = true;
            notices.accept("The bridge fell behind, and a stroke was lost. Close other programs.");
        }
    }
}
