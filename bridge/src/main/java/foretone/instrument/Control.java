package foretone.instrument;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One row in the table of controls: an OSC address that operates the bridge.
 *
 * @param state null for a control that leaves no setting behind
 * @param span for a number in the player's own unit: how far either way a fader should move it, or 0 while unknown
 */
public record Control(
        String address,
        List<Argument> arguments,
        String help,
        Action action,
        @Nullable State state,
        @Nullable DoubleSupplier span) {
    public Control(String address, List<Argument> arguments, String help, Action action) {
        this(address, arguments, help, action, null, null);
    }

    /** The same control, with its one value fed back whenever it changes. */
    public Control showing(DoubleSupplier value) {
        Argument argument = arguments.get(0);
        return showingRows(() -> List.of(List.of(argument.box(value.getAsDouble()))));
    }

    public Control showingRows(State rows) {
        return new Control(address, arguments, help, action, rows, span);
    }

    public Control spanning(DoubleSupplier eitherWay) {
        return new Control(address, arguments, help, action, state, eitherWay);
    }

    public boolean isButton() {
        return arguments.equals(List.of(Argument.PRESSED));
    }

    /** A control's settings, each as the arguments that would make it. Several differ in their leading text. */
    @FunctionalInterface
    public interface State {
        List<List<?>> rows();
    }

    /**
     * One argument. A message with a value outside the range, or one that is not finite, is counted and ignored.
     *
     * @param type {@code i}, {@code f} or {@code s}; any numeric OSC type is accepted for the first two
     */
    public record Argument(char type, String name, double lowest, double highest, boolean isOptional) {
        private static final Argument PRESSED = anyNumber("pressed").optional();

        public static Argument whole(String name, int lowest, int highest) {
            return new Argument('i', name, lowest, highest, false);
        }

        public static Argument number(String name, double lowest, double highest) {
            return new Argument('f', name, lowest, highest, false);
        }

        public static Argument anyNumber(String name) {
            return number(name, -Double.MAX_VALUE, Double.MAX_VALUE);
        }

        public static Argument text(String name) {
            return new Argument('s', name, 0, 0, false);
        }

        /** A number as OSC carries it for this argument. */
        public Number box(double value) {
            if (type == 'i') {
                return (int) Math.round(value);
            }
            return (float) value;
        }

        /** Optional arguments come last. */
        public Argument optional() {
            return new Argument(type, name, lowest, highest, true);
        }
    }

    /** Arguments that have passed their checks. */
    public record Values(List<?> values) {
        public boolean has(int index) {
            return index < values.size();
        }

        public double number(int index) {
            return ((Number) values.get(index)).doubleValue();
        }

        public int whole(int index) {
            return (int) Math.round(number(index));
        }

        public String text(int index) {
            return (String) values.get(index);
        }
    }

    /** A control that acts on the press: with no argument or any but 0, which a button sends on release. */
    public static Control button(String address, String help, LongConsumer press) {
        return new Control(address, List.of(Argument.PRESSED), help, (values, nowNanos) -> {
            if (!values.has(0) || values.number(0) != 0) {
                press.accept(nowNanos);
            }
        });
    }

    /** What a control does, on the engine's thread. */
    @FunctionalInterface
    public interface Action {
        void run(Values values, long nowNanos);
    }
}
