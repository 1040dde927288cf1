package foretone.room;

import java.net.InetSocketAddress;

/**
 * How one route from a peer is doing.
 *
 * @param delayMillis one way
 * @param jitterMillis the mean distance of a packet's delay from that
 * @param winShare the share of packets that came first by this route
 */
public record RouteStatus(
        InetSocketAddress address,
        boolean isRelay,
        boolean isAlive,
        double delayMillis,
        double jitterMillis,
        double lossShare,
        double winShare) {}
