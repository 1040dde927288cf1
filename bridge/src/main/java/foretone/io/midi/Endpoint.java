package foretone.io.midi;

import java.util.function.Function;

/**
 * A port that the user can name.
 *
 * @param <T> what it is joined to: an outbox or a listener
 * @param system who provides it, in the user's words
 * @param opener throws a Problem when the port cannot be opened
 */
record Endpoint<T>(String name, String system, Function<T, Link> opener) {
    String description() {
        return name + " (" + system + ")";
    }
}
