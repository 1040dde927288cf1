package foretone.engine.surface;

import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One widget's address.
 *
 * @param value gives a Float from 0 to 1, or a String for {@link Kind#TEXT}; null where nothing is fed back
 * @param move null for what can only be read
 */
public record Twin(
        String address,
        Kind kind,
        String help,
        @Nullable Supplier<Object> value,
        @Nullable Move move) {
    public static final String ROOT = "/foretone/ui/";

    public enum Kind {
        FADER,
        TOGGLE,
        BUTTON,
        PAD,
        LEVEL,
        TEXT
    }

    @FunctionalInterface
    public interface Move {
        void to(double position, long nowNanos);
    }

    static Twin text(String address, String help, Supplier<Object> text) {
        return new Twin(address, Kind.TEXT, help, text, null);
    }

    static Twin button(String address, String help, LongConsumer press) {
        return new Twin(address, Kind.BUTTON, help, null, (position, nowNanos) -> {
            if (position > 0) {
                press.accept(nowNanos);
            }
        });
    }
}
