package foretone.io.udp;

import foretone.music.Problem;
import foretone.room.Addresses;
import foretone.room.Transport;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import org.jspecify.annotations.Nullable;

/** A socket that never blocks and never throws once it is open. */
public final class UdpPort implements Transport, AutoCloseable {
    private static final int RECEIVE_BUFFER_BYTES = 1 << 20;

    private final DatagramChannel channel;
    private final InetSocketAddress address;

    private UdpPort(DatagramChannel channel) throws IOException {
        this.channel = channel;
        address = (InetSocketAddress) channel.getLocalAddress();
    }

    /**
     * Binds a port.
     *
     * @param flag the flag with which the user can choose another
     */
    public static UdpPort open(InetSocketAddress address, String flag) {
        try {
            DatagramChannel channel = DatagramChannel.open();
            try {
                channel.setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER_BYTES);
                channel.bind(address).configureBlocking(false);
                return new UdpPort(channel);
            } catch (IOException | UnsupportedAddressTypeException refused) {
                channel.close();
                throw refused;
            }
        } catch (UnsupportedAddressTypeException noIpv6) {
            throw Problem.failure("This computer has no IPv6. Give " + flag + " an IPv4 address.");
        } catch (IOException refused) {
            throw Problem.failure(explain(address, flag, String.valueOf(refused.getMessage())));
        }
    }

    /** Any free port that only this computer can reach. */
    public static UdpPort onLoopback() {
        return open(Endpoints.loopback(0), "--listen");
    }

    public InetSocketAddress address() {
        return address;
    }

    @Override
    public void send(ByteBuffer datagram, InetSocketAddress to) {
        try {
            channel.send(datagram, to);
        } catch (IOException | UnsupportedAddressTypeException unreachable) {
            // As good as lost on the way: the room notices the silence and says what to try.
        }
    }

    /** Puts the next datagram into the buffer, ready to read, and returns its sender; null when none is waiting. */
    public @Nullable InetSocketAddress receive(ByteBuffer into) {
        try {
            InetSocketAddress from = (InetSocketAddress) channel.receive(into.clear());
            into.flip();
            return from;
        } catch (IOException unreadable) {
            return null;
        }
    }

    DatagramChannel channel() {
        return channel;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException alreadyGone) {
            // Nothing is left to release.
        }
    }

    private static String explain(InetSocketAddress address, String flag, String reason) {
        if (reason.contains("in use")) {
            return "UDP port " + address.getPort() + " is busy. Stop the other Foretone or program that has it, or"
                    + " choose another port with " + flag + ".";
        }
        return "Cannot listen on " + Addresses.text(address) + " (" + reason + "). Give " + flag
                + " a port above 1023, and a host only if it is this computer's own address.";
    }
}
