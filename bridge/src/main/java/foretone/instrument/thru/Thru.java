package foretone.instrument.thru;

import foretone.instrument.Flag;
import foretone.instrument.FlagValues;
import foretone.instrument.InputKind;
import foretone.instrument.Instrument;
import foretone.instrument.Method;
import foretone.instrument.Outlet;
import foretone.instrument.Reach;
import foretone.instrument.ReceiverHalf;
import foretone.instrument.SenderHalf;
import foretone.music.Input;
import foretone.music.Osc;
import foretone.music.Problem;
import foretone.music.Stage;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** The instrument that predicts nothing. docs/thru.md describes it. */
public final class Thru implements Instrument {
    private static final Flag OSC_PREFIX =
            new Flag("--osc-prefix", "/PREFIX", "Also carry incoming OSC whose address is or lies under this.");

    @Override
    public String name() {
        return "thru";
    }

    @Override
    public String summary() {
        return "Carries any MIDI or OSC as it was played, with its timing restored.";
    }

    @Override
    public InputKind inputKind() {
        return InputKind.MIDI;
    }

    /** Its notes are late by the whole delay, so these are the limits for an ideal and a tolerable note. */
    @Override
    public Reach reach() {
        return new Reach(30, 50);
    }

    @Override
    public List<Flag> flags() {
        return List.of(OSC_PREFIX);
    }

    @Override
    public List<String> detailColumns() {
        return List.of();
    }

    @Override
    public SenderHalf newSender(Method method, FlagValues flags, Outlet outlet) {
        if (!flags.isSet(OSC_PREFIX)) {
            return new ThruSender(outlet, address -> false);
        }
        String typed = flags.text(OSC_PREFIX, "");
        String prefix = "/" + typed.strip().replaceAll("^/|/$", "");
        if (!Osc.isAllowed(prefix)) {
            throw Problem.badUse("--osc-prefix takes the start of an address outside /foretone, such as /synth, not '"
                    + typed + "'");
        }
        return new ThruSender(outlet, address -> address.equals(prefix) || address.startsWith(prefix + "/"));
    }

    @Override
    public ReceiverHalf newReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        return new ThruReceiver(stage, toLocalNanos);
    }

    @Override
    public List<Input> generatedTake(long seed, double seconds) {
        return GeneratedKeys.take(seed, seconds);
    }
}
