package foretone.instrument.tabla;

import foretone.instrument.ReceiverHalf;
import foretone.instrument.phrase.Anticipator;
import foretone.instrument.phrase.Mode;
import foretone.instrument.phrase.Style;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Signal;
import foretone.music.Stage;
import foretone.music.Stroke;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;

/** The listener's half: strokes and the theka go to the predictor, and each stroke that sounds is named. */
final class TablaReceiver implements ReceiverHalf {
    private static final double SURE_OF_TALA = 0.6;

    /** The onsets of a stroke and its update differ only by what the clock estimate has moved between them. */
    private static final long SAME_ONSET_NANOS = 5 * Nanos.MILLISECOND;

    private static final long SAME_STROKE_NANOS = 60 * Nanos.MILLISECOND;

    private final Stage stage;
    private final LongUnaryOperator toLocalNanos;
    private final Anticipator anticipator;
    private final Recital recital;
    private final Wheel wheel;
    private final Idioms idioms = new Idioms();
    private final Slate slate = new Slate();
    private long thekaOrder = Long.MIN_VALUE;
    private long updateOrder = Long.MIN_VALUE;
    private long soundingOnsetNanos = Nanos.LONG_AGO;

    TablaReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        this.stage = stage;
        this.toLocalNanos = toLocalNanos;
        anticipator = new Anticipator(stage, Style.HAND);
        wheel = new Wheel(stage);
        recital = new Recital(stage, this::onRecited);
    }

    @Override
    public void onMessage(long order, ByteBuffer bytes, long nowNanos) {
        Mode mode = anticipator.readMode(order, bytes, nowNanos);
        Message message = Message.read(bytes, toLocalNanos, nowNanos);
        if (message instanceof Message.Theka theka && order > thekaOrder) {
            thekaOrder = order;
            onTheka(theka, nowNanos);
        } else if (message instanceof Message.Counting counting) {
            slate.onCycle(counting.cycle());
        } else if (message instanceof Message.Struck struck) {
            Anticipator.Named stroke = named(struck.onsetNanos(), struck.sound());
            if (!struck.isUpdate()) {
                recital.onArrival(struck.onsetNanos(), nowNanos);
                if (anticipator.onStroke(stroke, mode.isFaithful(), nowNanos)) {
                    slate.onPlayed(struck.sound().bol(), struck.onsetNanos(), 0);
                } else {
                    recital.add(struck);
                }
                anticipator.suggest(anticipator.wantsGuesses() ? idioms.hear(stroke) : List.of());
            } else if (order > updateOrder) {
                updateOrder = order;
                anticipator.amend(stroke);
                recital.amend(struck, SAME_ONSET_NANOS);
                if (Math.abs(struck.onsetNanos() - soundingOnsetNanos) < SAME_STROKE_NANOS) {
                    wheel.slideTo(struck.sound().slideSemitones());
                }
            }
        }
    }

    @Override
    public void onSound(int id, Note note, long dueNanos, boolean isPredicted) {
        announce(note, dueNanos, dueNanos, isPredicted);
        if (isPredicted) {
            slate.onGuess(String.valueOf(note.details().get(Stroke.BOL)), dueNanos);
        }
    }

    @Override
    public long poll(long nowNanos) {
        long reviewNanos = anticipator.poll(nowNanos);
        return Math.min(reviewNanos, Math.min(recital.poll(nowNanos), wheel.poll(nowNanos)));
    }

    @Override
    public Map<String, Object> view(long nowNanos) {
        return slate.view(nowNanos);
    }

    private void onRecited(Message.Struck struck, long dueNanos) {
        announce(struck.sound().toNote(), struck.onsetNanos(), dueNanos, false);
        slate.onPlayed(struck.sound().bol(), struck.onsetNanos(), dueNanos - struck.onsetNanos());
    }

    private void onTheka(Message.Theka theka, long nowNanos) {
        List<Anticipator.Named> next = theka.next().stream()
                .map(expected ->
                        named(theka.place().timeNanos() + Nanos.ofSeconds(expected.afterSeconds()), expected.sound()))
                .toList();
        anticipator.expect(next, theka.confidence(), nowNanos);
        if (theka.confidence() >= SURE_OF_TALA) {
            anticipator.beats().follow(theka.place());
            slate.onPlace(theka.place());
        } else {
            anticipator.beats().loseTala();
        }
    }

    private void announce(Note note, long onsetNanos, long dueNanos, boolean isPredicted) {
        soundingOnsetNanos = onsetNanos;
        wheel.onStroke(note, dueNanos);
        Object bol = note.details().getOrDefault(Stroke.BOL, "");
        stage.signal(new Signal("bol", List.of(bol, note.velocity(), isPredicted ? 1 : 0), Double.NaN), dueNanos);
    }

    private static Anticipator.Named named(long onsetNanos, Sound sound) {
        return new Anticipator.Named(Bols.folded(sound.bol()), onsetNanos, sound.toNote());
    }

    @Override
    public long exactNanos(long pollNanos) {
        return recital.nextStrokeNanos();
    }
}
