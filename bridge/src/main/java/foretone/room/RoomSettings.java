package foretone.room;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How to join a room.
 *
 * @param senderId random, and new for each run
 * @param wallMinusLocalNanos set when this host's wall clock is good enough to be trusted over the estimate
 */
public record RoomSettings(
        RoomKey key,
        long senderId,
        Hello hello,
        List<InetSocketAddress> peers,
        @Nullable LongSupplier wallMinusLocalNanos,
        RelaySettings relays) {
    /** Without relays. */
    public RoomSettings(
            RoomKey key,
            long senderId,
            Hello hello,
            List<InetSocketAddress> peers,
            @Nullable LongSupplier wallMinusLocalNanos) {
        this(key, senderId, hello, peers, wallMinusLocalNanos, RelaySettings.NONE);
    }
}
