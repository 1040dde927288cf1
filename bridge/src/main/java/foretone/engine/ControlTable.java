package foretone.engine;

import foretone.instrument.Control;
import foretone.music.Numbers;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one table of OSC addresses that operate a bridge. Whole addresses are matched, and others are ignored. */
public final class ControlTable {
    private final Map<String, Control> controls = new LinkedHashMap<>();
    private final Consumer<String> notices;
    private final Set<String> explained = new HashSet<>();
    private long malformedCount;

    ControlTable(Consumer<String> notices) {
        this.notices = notices;
    }

    void addAll(List<Control> rows) {
        rows.forEach(control -> controls.put(control.address(), control));
    }

    public List<Control> rows() {
        return List.copyOf(controls.values());
    }

    /** Runs the control at this address, and returns whether there is one. Surplus arguments are ignored. */
    boolean run(String address, List<?> arguments, long nowNanos) {
        Control control = controls.get(address);
        if (control == null) {
            return false;
        }
        List<Control.Argument> wanted = control.arguments();
        for (int i = 0; i < wanted.size(); i++) {
            if (i < arguments.size()
                    ? !fits(wanted.get(i), arguments.get(i))
                    : !wanted.get(i).isOptional()) {
                countMalformed();
                if (explained.add(address)) {
                    notices.accept(
                            "Ignoring OSC that does not fit " + address + ", which takes " + usage(control) + ".");
                }
                return true;
            }
        }
        control.action().run(new Control.Values(arguments), nowNanos);
        return true;
    }

    void countMalformed() {
        malformedCount++;
    }

    long malformedCount() {
        return malformedCount;
    }

    /** A control's arguments in words, as the reference page and the notices give them. */
    public static String usage(Control control) {
        return control.arguments().stream().map(ControlTable::usage).collect(Collectors.joining(", "));
    }

    private static String usage(Control.Argument argument) {
        boolean hasRange = argument.type() != 's' && argument.highest() < Double.MAX_VALUE;
        String text = "`" + argument.type() + "` " + argument.name()
                + (hasRange ? " " + Numbers.plain(argument.lowest()) + " to " + Numbers.plain(argument.highest()) : "");
        return argument.isOptional() ? text + " (optional)" : text;
    }

    private static boolean fits(Control.Argument wanted, @Nullable Object value) {
        if (wanted.type() == 's') {
            return value instanceof String;
        }
        return value instanceof Number number
                && number.doubleValue() >= wanted.lowest()
                && number.doubleValue() <= wanted.highest();
    }
}
