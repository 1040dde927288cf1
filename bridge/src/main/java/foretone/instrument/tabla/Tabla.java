package foretone.instrument.tabla;

import foretone.instrument.Flag;
import foretone.instrument.FlagValues;
import foretone.instrument.InputKind;
import foretone.instrument.Instrument;
import foretone.instrument.Library;
import foretone.instrument.Method;
import foretone.instrument.Outlet;
import foretone.instrument.Reach;
import foretone.instrument.ReceiverHalf;
import foretone.instrument.SenderHalf;
import foretone.instrument.phrase.ModeOutlet;
import foretone.music.Input;
import foretone.music.Stage;
import foretone.music.Stroke;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Named strokes on hand drums, through the phrase predictor. docs/tabla.md describes it. */
public final class Tabla implements Instrument {
    public static final Flag KIT =
            new Flag("--kit", "KIT", "Your strokes, from 'foretone kit train'. Needed for audio.");

    private static final Flag TALAS =
            new Flag("--talas", "FILE", "More talas, one a line: 'name: dha dhin na | dha tin na'.");
    private static final Flag MAP = new Flag("--map", "FILE", "The MIDI note of each bol, one a line: 'dha 48'.");

    @Override
    public String name() {
        return "tabla";
    }

    @Override
    public String summary() {
        return "Follows a tabla player's bols, and plays the phrase before it arrives.";
    }

    @Override
    public InputKind inputKind() {
        return InputKind.STROKES;
    }

    /** Real strokes are on time up to the first. Up to the second a theka is, and about half of a solo. */
    @Override
    public Reach reach() {
        return new Reach(45, 250);
    }

    @Override
    public List<Flag> flags() {
        return List.of(KIT, TALAS, MAP, ModeOutlet.THRESHOLD, ModeOutlet.FAITHFUL);
    }

    @Override
    public List<String> detailColumns() {
        return List.of(Stroke.BOL);
    }

    @Override
    public SenderHalf newSender(Method method, FlagValues flags, Outlet outlet) {
        Library library = flags.library();
        BolMap map = new BolMap();
        if (flags.isSet(MAP)) {
            map.read(flags.text(MAP, ""), library.text(flags.text(MAP, "")));
        }
        List<Tala> own =
                flags.isSet(TALAS) ? Tala.read(flags.text(TALAS, ""), library.text(flags.text(TALAS, ""))) : List.of();
        return new TablaSender(
                new ModeOutlet(method, flags, outlet),
                map,
                method == Method.PAPER ? null : new TalaTracker(Tala.withKnown(own)),
                flags.isSet(KIT) ? library.kitSounds(flags.text(KIT, "")).toBytes() : new byte[0]);
    }

    @Override
    public ReceiverHalf newReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        return new TablaReceiver(stage, toLocalNanos);
    }

    @Override
    public List<Input> generatedTake(long seed, double seconds) {
        return GeneratedTabla.take(seed, seconds);
    }
}
