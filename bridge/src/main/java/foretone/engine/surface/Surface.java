package foretone.engine.surface;

import foretone.engine.Feedback;
import foretone.engine.surface.Twin.Kind;
import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Derives the twins of every stage control from the shape of its row in the table. For the timing thread. */
public final class Surface {
    /** More whole numbers than a finger can pick from a fader. */
    private static final int MAX_FADER_STEPS = 128;

    private static final List<Step> STEPS = List.of(
            new Step("back10", -10),
            new Step("back", -1),
            new Step("again", 0),
            new Step("next", 1),
            new Step("next10", 10));

    private record Step(String word, int by) {}

    /** Runs a control as if its message had come. */
    @FunctionalInterface
    public interface Runner {
        void run(String address, List<?> arguments, long nowNanos);
    }

    private final Runner runner;
    private final Map<String, Twin> twins = new LinkedHashMap<>();
    private final List<RelativeScale> relativeScales = new ArrayList<>();
    private final Slots slots = new Slots();
    private final Map<Object, Object> levels = new HashMap<>();
    private final Map<Object, Object> links = new HashMap<>();
    private Map<String, List<List<?>>> state = Map.of();

    public Surface(List<Control> controls, Runner runner) {
        this.runner = runner;
        controls.forEach(this::derive);
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            addPlayer(slot, controls);
        }
    }

    public Collection<Twin> twins() {
        return Collections.unmodifiableCollection(twins.values());
    }

    public @Nullable Twin at(String address) {
        return twins.get(address);
    }

    public void onFeedback(String address, List<?> arguments) {
        if (address.equals(Feedback.METER)) {
            levels.put(arguments.get(0), arguments.get(1));
        } else if (address.equals(Feedback.LINK)) {
            links.put(arguments.get(0), arguments.get(arguments.size() - 1));
        }
    }

    public void onReading(Map<String, List<List<?>>> state, List<String> names, long nowNanos) {
        this.state = state;
        slots.seat(names);
        levels.keySet().retainAll(names);
        links.keySet().retainAll(names);
        relativeScales.forEach(scale -> scale.advanceTo(nowNanos));
    }

    private void derive(Control control) {
        String address = control.address().replace("/foretone/", Twin.ROOT);
        List<Argument> arguments = control.arguments();
        Control.State source = control.state();
        DoubleSupplier value =
                () -> source == null ? 0 : ((Number) source.rows().get(0).get(0)).doubleValue();
        if (control.isButton()) {
            add(Twin.button(address, control.help(), nowNanos -> runner.run(control.address(), List.of(), nowNanos)));
            if (source != null) {
                add(new Twin(
                        address + "/lamp", Kind.LEVEL, "1 while it holds.", () -> (float) value.getAsDouble(), null));
            }
        } else if (arguments.size() == 2 && arguments.get(1).name().equals("velocity")) {
            for (int pad = 0; pad <= arguments.get(0).highest(); pad++) {
                int index = pad;
                add(new Twin(
                        address + "/" + (pad + 1),
                        Kind.PAD,
                        "Plays a pad at this velocity; 0 releases it.",
                        null,
                        (position, nowNanos) -> runner.run(control.address(), List.of(index, position), nowNanos)));
            }
        } else if (source != null && arguments.size() == 1) {
            Argument argument = arguments.get(0);
            if (argument.type() == 'i' && argument.highest() - argument.lowest() > MAX_FADER_STEPS) {
                addSteps(address, control, value);
            } else {
                addSetting(address, control, List::of, value);
            }
        }
    }

    private void addPlayer(int slot, List<Control> controls) {
        String strip = Twin.ROOT + "player/" + (slot + 1);
        add(Twin.text(strip + "/name", "Who has this slot; empty if nobody.", () -> slots.nameIn(slot)));
        add(Twin.text(strip + "/link", "The verdict on their link.", () -> links.getOrDefault(slots.nameIn(slot), "")));
        add(new Twin(
                strip + "/meter", Kind.LEVEL, "Their level.", () -> levels.getOrDefault(slots.nameIn(slot), 0f), null));
        for (Control control : controls) {
            if (control.state() != null && control.arguments().get(0).name().equals("player")) {
                String address =
                        strip + control.address().substring(control.address().lastIndexOf('/'));
                addSetting(
                        address,
                        control,
                        () -> List.of(slots.nameIn(slot)),
                        () -> valueOf(control, slots.nameIn(slot)));
            }
        }
    }

    private double valueOf(Control control, String player) {
        for (List<?> row : state.getOrDefault(control.address(), List.of())) {
            if (!player.isEmpty() && row.get(0).equals(player)) {
                return ((Number) row.get(1)).doubleValue();
            }
        }
        return Double.NaN;
    }

    /** The value is NaN while there is nothing to set. */
    private void addSetting(String address, Control control, Supplier<List<?>> leading, DoubleSupplier value) {
        Argument argument = control.arguments().get(control.arguments().size() - 1);
        Scale scale = scaleOf(control, argument);
        boolean isToggle = argument.type() == 'i' && argument.highest() - argument.lowest() == 1;
        Supplier<Object> position = () -> {
            double current = value.getAsDouble();
            return Double.isNaN(current) ? 0f : (float) Math.max(0, Math.min(1, scale.toPosition(current)));
        };
        add(new Twin(address, isToggle ? Kind.TOGGLE : Kind.FADER, control.help(), position, (to, nowNanos) -> {
            double current = value.getAsDouble();
            if (!Double.isNaN(current)) {
                List<Object> arguments = new ArrayList<>(leading.get());
                arguments.add(scale.toValue(to, current, nowNanos));
                runner.run(control.address(), arguments, nowNanos);
            }
        }));
        if (!isToggle) {
            add(Twin.text(address + "/text", "The value in words.", new Readout(argument, value)));
        }
    }

    private Scale scaleOf(Control control, Argument argument) {
        DoubleSupplier span = control.span();
        if (span == null) {
            return new Scale.Fixed(argument);
        }
        RelativeScale scale = new RelativeScale(span);
        relativeScales.add(scale);
        return scale;
    }

    private void addSteps(String address, Control control, DoubleSupplier value) {
        Argument argument = control.arguments().get(0);
        for (Step step : STEPS) {
            add(Twin.button(address + "/" + step.word, "Steps by " + step.by + ". " + control.help(), nowNanos -> {
                double wanted =
                        Math.max(argument.lowest(), Math.min(argument.highest(), value.getAsDouble() + step.by));
                runner.run(control.address(), List.of(wanted), nowNanos);
            }));
        }
        add(Twin.text(address + "/text", "The value in words.", new Readout(argument, value)));
    }

    private void add(Twin twin) {
        twins.put(twin.address(), twin);
    }
}
