package foretone.instrument;

import foretone.music.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What the user typed for an instrument's flags, by flag name. A bad value is a {@link Problem}. */
public record FlagValues(Map<String, String> typed, Library library) {
    public static final FlagValues NONE = new FlagValues(Map.of());

    /** Stands between the values of a repeated flag. No command line can hold it. */
    public static final String SEPARATOR = "\0";

    public FlagValues(Map<String, String> typed) {
        this(typed, Library.NONE);
    }

    /** Each value of a repeatable flag. */
    public List<String> texts(Flag flag) {
        return isSet(flag) ? List.of(text(flag, "").split(SEPARATOR, -1)) : List.of();
    }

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
