package foretone.music;

import java.util.List;
import java.util.regex.Pattern;

/** An OSC message that belongs to a player's own patch. It can never be one that operates a bridge. */
public record Osc(long timeNanos, String address, List<?> arguments) implements Input {
    public static final int MAX_ADDRESS_LENGTH = 200;

    /** No pattern characters, since a pattern could match the bridge's own addresses. */
    private static final Pattern PLAIN = Pattern.compile("(?:/[!-~&&[^#*,/?\\[\\]{}]]++)++");

    private static final String RESERVED = "/foretone";

    public Osc {
        if (!isAllowed(address)) {
            throw new IllegalArgumentException("not an address that a player may use");
        }
    }

    public static boolean isAllowed(String address) {
        return address.length() <= MAX_ADDRESS_LENGTH
                && !address.regionMatches(true, 0, RESERVED, 0, RESERVED.length())
                && PLAIN.matcher(address).matches();
    }

    @Override
    public Osc shiftedBy(long nanos) {
        return new Osc(timeNanos + nanos, address, arguments);
    }
}
