package foretone.engine;

import foretone.music.Nanos;
import foretone.music.TimedNote;

/**
 * The fate of one played note at one listener.
 *
 * @param errorNanos how late it sounded, or {@link Nanos#NEVER} if it did not
 * @param transitNanos how long the link was taking, which is how late plain forwarding would have been
 */
public record Outcome(TimedNote played, long errorNanos, long transitNanos) {
    public boolean wasHeard() {
        return errorNanos != Nanos.NEVER;
    }
}
