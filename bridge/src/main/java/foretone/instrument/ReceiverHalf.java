package foretone.instrument;

import foretone.music.Nanos;
import java.nio.ByteBuffer;

/** The listener's side of an instrument: it turns one player's messages into plans on a stage. */
public interface ReceiverHalf {
    /**
     * Takes one message, which is valid only during the call. Messages can be lost or overtaken, but never come twice.
     * A malformed one may throw {@link IllegalArgumentException} or {@link java.nio.BufferUnderflowException}; the
     * engine counts it.
     *
     * @param order rises with each message that the sender half sent
     */
    void onMessage(long order, ByteBuffer message, long nowNanos);

    /** Does what has fallen due, and returns when to call again, or {@link Nanos#NEVER}. It may be called sooner. */
    default long poll(long nowNanos) {
        return Nanos.NEVER;
    }
}
