package foretone.room;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** Sends datagrams without blocking. */
@FunctionalInterface
public interface Transport {
    /** Sends the buffer's remaining bytes, and may move its position. A failure counts as loss. */
    void send(ByteBuffer datagram, InetSocketAddress to);
}
