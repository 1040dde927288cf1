package foretone.room;

import java.net.InetSocketAddress;

/**
 * How a bridge stands with one relay.
 *
 * @param roundTripMillis NaN while the relay does not answer
 * @param lossShare of recent round trips
 * @param trouble empty, or one line that says what to try
 */
public record RelayStatus(
        InetSocketAddress address, boolean isJoined, double roundTripMillis, double lossShare, String trouble) {}
