package foretone.instrument.phrase;

import foretone.instrument.Control;
import foretone.instrument.Flag;
import foretone.instrument.FlagValues;
import foretone.instrument.Method;
import foretone.instrument.Outlet;
import java.util.List;

/** Holds a player's {@link Mode}, with its flags and controls, and puts it before each message. */
public final class ModeOutlet implements Outlet {
    public static final int MAX_BYTES = Outlet.MAX_MESSAGE_BYTES - Mode.BYTES;

    public static final Flag THRESHOLD = new Flag(
            "--threshold",
            "CHANCE",
            "Sound a guess only if its chance is above this, 0 to 1. Default: " + Mode.USUAL.threshold() + ".");
    public static final Flag FAITHFUL =
            new Flag("--faithful", "", "Predict nothing: sound exactly what was played, slightly late.");

    private final Outlet outlet;
    private Mode mode;

    public ModeOutlet(Method method, FlagValues flags, Outlet outlet) {
        this.outlet = outlet;
        mode = new Mode(method, flags.isSet(FAITHFUL), percent(flags.number(THRESHOLD, Mode.USUAL.threshold(), 0, 1)));
    }

    public List<Control> controls(String instrument) {
        return List.of(
                new Control(
                                "/foretone/" + instrument + "/threshold",
                                List.of(Control.Argument.number("chance", 0, 1)),
                                "Sounds a guess at your next stroke only if its chance is above this.",
                                (values, nowNanos) ->
                                        mode = new Mode(mode.method(), mode.isFaithful(), percent(values.number(0))))
                        .showing(() -> mode.threshold()),
                new Control(
                                "/foretone/" + instrument + "/faithful",
                                List.of(Control.Argument.whole("on", 0, 1)),
                                "Has listeners hear exactly what you play, slightly late, or predictions again.",
                                (values, nowNanos) ->
                                        mode = new Mode(mode.method(), values.whole(0) == 1, mode.thresholdPercent()))
                        .showing(() -> mode.isFaithful() ? 1 : 0));
    }

    @Override
    public void send(byte[] message) {
        outlet.send(mode.before(message));
    }

    @Override
    public void sendKept(byte[] message) {
        outlet.sendKept(mode.before(message));
    }

    @Override
    public void tell(String line) {
        outlet.tell(line);
    }

    private static int percent(double share) {
        return (int) Math.round(100 * share);
    }
}
