package foretone.instrument.mallet;

import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import foretone.instrument.Outlet;
import foretone.instrument.SenderHalf;
import foretone.music.Height;
import foretone.music.Input;
import foretone.music.Nanos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The player's half: up to four mallets, which share what is learned and one velocity curve. */
final class MalletSender implements SenderHalf {
    private final Settings settings;
    private final @Nullable Experience experience;
    private final VelocityCurve curve = new VelocityCurve();
    private final Hand[] hands = new Hand[Height.MAX_MALLETS];
    private final SensorClock[] clocks = new SensorClock[Height.MAX_MALLETS];
    private double surface;
    private double usualLift;
    private double furthest;

    MalletSender(Settings settings, Outlet outlet) {
        this.settings = settings;
        surface = settings.surface();
        experience = settings.isPaper() ? null : new Experience(settings.isAir());
        for (int mallet = 0; mallet < hands.length; mallet++) {
            hands[mallet] = new Hand(mallet, settings, experience, curve, outlet);
            clocks[mallet] = new SensorClock();
        }
    }

    @Override
    public void onInput(Input input, long nowNanos) {
        if (input instanceof Height sample
                && sample.mallet() >= 0
                && sample.mallet() < hands.length
                && Math.abs(sample.height()) <= Settings.MAX_HEIGHT) {
            furthest = Math.max(furthest, Math.abs(sample.height() - surface));
            hands[sample.mallet()].onHeight(sample.timeNanos(), sample.height() - surface, nowNanos);
        }
    }

    @Override
    public long poll(long nowNanos) {
        long nextNanos = Nanos.NEVER;
        for (Hand hand : hands) {
            nextNanos = Math.min(nextNanos, hand.poll(nowNanos));
        }
        return nextNanos;
    }

    @Override
    public List<Control> controls() {
        return List.of(
                new Control(
                        "/foretone/mallet/height",
                        List.of(
                                Argument.whole("mallet", 0, Height.MAX_MALLETS - 1),
                                Argument.anyNumber("height"),
                                Argument.anyNumber("timestamp").optional()),
                        "A mallet's height, up positive, in any unit. The timestamp is the sensor's own, in ms.",
                        this::onHeightControl),
                new Control(
                                "/foretone/mallet/surface",
                                List.of(Argument.number("height", -Settings.MAX_HEIGHT, Settings.MAX_HEIGHT)),
                                "Sets the height of the surface that is struck.",
                                (values, nowNanos) -> moveSurface(values.number(0)))
                        .showing(() -> surface)
                        .spanning(this::surfaceSpan));
    }

    @Override
    public String memoryName() {
        return settings.isAir() ? "air" : "";
    }

    @Override
    public byte[] memory() {
        return experience == null || experience.isEmpty()
                ? new byte[0]
                : experience.toProfile(settings.isAir(), curve.loudSpeed()).toBytes();
    }

    @Override
    public void recall(byte[] memory) {
        if (memory.length == 0) {
            return;
        }
        Profile profile = Profile.read(memory);
        // Strokes in the air and strokes on a drum say nothing about each other.
        if (experience != null && profile.isAir() == settings.isAir()) {
            experience.recall(profile);
            curve.recall(profile.loudSpeed());
        }
    }

    private void onHeightControl(Control.Values values, long nowNanos) {
        int mallet = values.whole(0);
        long timeNanos = values.has(2) ? clocks[mallet].toLocalNanos(values.number(2), nowNanos) : nowNanos;
        onInput(new Height(timeNanos, mallet, values.number(1)), nowNanos);
    }

    /** Half a stroke. A surface so wrong that nothing strikes it can go as far as the mallets have been. */
    private double surfaceSpan() {
        double lift = 0;
        for (Hand hand : hands) {
            lift = Math.max(lift, hand.usualLift());
        }
        usualLift = lift > 0 ? lift : usualLift;
        return usualLift > 0 ? usualLift / 2 : furthest;
    }

    private void moveSurface(double height) {
        if (height != surface) {
            surface = height;
            for (Hand hand : hands) {
                hand.onSurfaceMoved();
            }
        }
    }
}
