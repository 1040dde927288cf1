package foretone.engine.surface;

import foretone.instrument.Control.Argument;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** A control's value as a label shows it, written anew only when it changes. Empty for NaN. */
final class Readout implements Supplier<Object> {
    private static final Set<String> UNITS = Set.of("ms", "bpm", "beats");
    private static final MathContext DIGITS = new MathContext(3);

    private final Argument argument;
    private final DoubleSupplier values;
    private double shown = Double.NaN;
    private String text = "";

    Readout(Argument argument, DoubleSupplier values) {
        this.argument = argument;
        this.values = values;
    }

    @Override
    public Object get() {
        double value = values.getAsDouble();
        if (Double.compare(value, shown) != 0) {
            shown = value;
            text = Double.isFinite(value) ? write(value) : "";
        }
        return text;
    }

    private String write(double value) {
        BigDecimal number =
                Math.abs(value) >= 100 ? BigDecimal.valueOf(Math.round(value)) : new BigDecimal(value, DIGITS);
        return number.stripTrailingZeros().toPlainString()
                + (UNITS.contains(argument.name()) ? " " + argument.name() : "");
    }
}
