package foretone.io.udp;

import foretone.room.Transport;
import java.net.InetSocketAddress;

/** A relay's socket, used by one thread. What is sent may wait for {@link #flush}. */
public interface RelayPort extends Transport, AutoCloseable {
    int WAIT_MILLIS = 20;
    int BUFFER_BYTES = 4 << 20;

    /** Ways of reaching the network. */
    enum Kind {
        /** Linux's recvmmsg and sendmmsg. */
        BATCHED,
        /** Linux's recvmmsg, and one call for each copy sent. It is what batching is measured against. */
        SINGLE_SENDS,
        /** Java's own sockets, which allocate an address whenever the sender changes. */
        PORTABLE;

        public static Kind best() {
            return LibC.isUsable() ? BATCHED : PORTABLE;
        }
    }

    /** Binds a port, or throws a Problem that names {@code --listen}. */
    static RelayPort open(InetSocketAddress address, Kind kind) {
        RelayPort quick = kind == Kind.PORTABLE ? null : LinuxPort.open(address, kind == Kind.BATCHED);
        // Whatever stopped the native socket, Java's either copes with it or can name it.
        return quick != null ? quick : new PortablePort(UdpPort.open(address, "--listen"));
    }

    Kind kind();

    InetSocketAddress address();

    /** Waits up to {@link #WAIT_MILLIS} for datagrams, and hands over a bounded number of them. */
    void receive(TimingLoop.Receiver receiver);

    void flush();

    @Override
    void close();
}
