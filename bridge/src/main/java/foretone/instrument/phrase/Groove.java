package foretone.instrument.phrase;

import foretone.instrument.Control;
import foretone.instrument.Flag;
import foretone.instrument.FlagValues;
import foretone.instrument.InputKind;
import foretone.instrument.Instrument;
import foretone.instrument.Method;
import foretone.instrument.Outlet;
import foretone.instrument.Reach;
import foretone.instrument.ReceiverHalf;
import foretone.instrument.SenderHalf;
import foretone.instrument.thru.ThruSender;
import foretone.music.Input;
import foretone.music.Stage;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** MIDI pads or a drum kit, through the phrase predictor. docs/groove.md describes it. */
public final class Groove implements Instrument {
    @Override
    public String name() {
        return "groove";
    }

    @Override
    public String summary() {
        return "Learns the pattern played on MIDI pads or a drum kit, and plays it before it arrives.";
    }

    @Override
    public InputKind inputKind() {
        return InputKind.MIDI;
    }

    /** Real strokes are on time up to the first; on recorded drummers over 75% of strokes are, up to the second. */
    @Override
    public Reach reach() {
        return new Reach(45, 400);
    }

    @Override
    public List<Flag> flags() {
        return List.of(ModeOutlet.THRESHOLD, ModeOutlet.FAITHFUL);
    }

    @Override
    public List<String> detailColumns() {
        return List.of();
    }

    /** The player's half is thru's: all the predicting is done by the listeners. */
    @Override
    public SenderHalf newSender(Method method, FlagValues flags, Outlet outlet) {
        ModeOutlet modal = new ModeOutlet(method, flags, outlet);
        SenderHalf thru = new ThruSender(modal, address -> false);
        return new SenderHalf() {
            @Override
            public void onInput(Input input, long nowNanos) {
                thru.onInput(input, nowNanos);
            }

            @Override
            public long poll(long nowNanos) {
                return thru.poll(nowNanos);
            }

            @Override
            public List<Control> controls() {
                return modal.controls(name());
            }
        };
    }

    @Override
    public ReceiverHalf newReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        return new GrooveReceiver(stage, toLocalNanos);
    }

    @Override
    public List<Input> generatedTake(long seed, double seconds) {
        return GeneratedDrummer.take(seed, seconds);
    }
}
