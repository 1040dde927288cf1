package foretone.io.udp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;

/** A relay's socket on any system. */
final class PortablePort implements RelayPort {
    private static final int MAX_IN_A_ROW = 64;

    private final UdpPort port;
    private final Selector selector;
    private final ByteBuffer datagram = ByteBuffer.allocateDirect(TimingLoop.MAX_DATAGRAM_BYTES);

    PortablePort(UdpPort port) {
        this.port = port;
        try {
            selector = Selector.open();
            port.channel().register(selector, SelectionKey.OP_READ);
        } catch (IOException exhausted) {
            port.close();
            throw new UncheckedIOException(exhausted);
        }
        try {
            port.channel().setOption(StandardSocketOptions.SO_RCVBUF, BUFFER_BYTES);
            port.channel().setOption(StandardSocketOptions.SO_SNDBUF, BUFFER_BYTES);
        } catch (IOException tooLarge) {
            // Smaller buffers only lose more in a burst.
        }
    }

    @Override
    public Kind kind() {
        return Kind.PORTABLE;
    }

    @Override
    public InetSocketAddress address() {
        return port.address();
    }

    @Override
    public void receive(TimingLoop.Receiver receiver) {
        try {
            selector.select(ready -> {}, WAIT_MILLIS);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
        for (int count = 0; count < MAX_IN_A_ROW; count++) {
            InetSocketAddress from = port.receive(datagram);
            if (from == null) {
                return;
            }
            receiver.onDatagram(datagram, from, System.nanoTime());
        }
    }

    @Override
    public void send(ByteBuffer sent, InetSocketAddress to) {
        port.send(sent, to);
    }

    @Override
    public void flush() {
        // Every send has already left.
    }

    @Override
    public void close() {
        try {
            selector.close();
        } catch (IOException alreadyGone) {
            // Nothing is left to release.
        }
        port.close();
    }
}
