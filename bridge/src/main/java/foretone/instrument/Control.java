package foretone.instrument;

import java.util.List;
import java.util.function.LongConsumer;

/** One row in the table of controls: an OSC address that operates the bridge. */
public record Control(String address, List<Argument> arguments, String help, Action action) {
    /**
     * One argument. A message with a value outside the range, or one that is not finite, is counted and ignored.
     *
     * @param type {@code i}, {@code f} or {@code s}; any numeric OSC type is accepted for the first two
     */
    public record Argument(char type, String name, double lowest, double highest, boolean isOptional) {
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
        return new Control(address, List.of(Argument.anyNumber("pressed").optional()), help, (values, nowNanos) -> {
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
