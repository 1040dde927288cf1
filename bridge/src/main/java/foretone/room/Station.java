package foretone.room;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Something on the network that its caller steps, in real or in simulated time. */
public interface Station {
    /** Takes any bytes at all; they are valid only during the call. A {@link #poll} must follow. */
    void onDatagram(ByteBuffer datagram, InetSocketAddress from, long nowNanos);

    /** Does what has fallen due, and returns when to call again. It may be called sooner. */
    long poll(long nowNanos);
}
