package foretone.instrument;

import foretone.music.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the user typed for an instrument's flags, by flag name. A bad value is a {@link Problem}. */
public record FlagValues(Map<String, String> typed) {
    public static final FlagValues NONE = new FlagValues(Map.of());

    public boolean isSet(Flag flag) {
        return typed.containsKey(flag.name());
    }

    public String text(Flag flag, String fallback) {
        return typed.getOrDefault(flag.name(), fallback);
    }

    public double number(Flag flag, double fallback, double lowest, double highest) {
        String text = typed.get(flag.name());
        return text == null ? fallback : Numbers.parse(flag.name(), text, lowest, highest);
    }

    /** Whole numbers separated by commas; empty when the flag was not given. */
    public List<Integer> wholeNumbers(Flag flag, int lowest, int highest) {
        String text = typed.get(flag.name());
        return text == null
                ? List.of()
                : Arrays.stream(text.split(",", -1))
                        .map(part -> Numbers.parseWhole(flag.name(), part, lowest, highest))
                        .toList();
    }
}
