package foretone.io.udp;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A relay's socket on 64-bit Linux: one call takes all that is waiting, and one sends all the copies. */
final class LinuxPort implements RelayPort {
    private static final int MAX_RECEIVED = 32;
    private static final int MAX_SENT = 256;

    private final int socket;
    private final boolean isBatching;
    private final SocketNames names;
    private final InetSocketAddress address;
    private final MessageBatch in;
    private final MessageBatch out;
    private int waitingCount;
    private boolean isClosed;

    private LinuxPort(int socket, SocketNames names, InetSocketAddress address, boolean isBatching) {
        this.socket = socket;
        this.names = names;
        this.address = address;
        this.isBatching = isBatching;
        in = new MessageBatch(MAX_RECEIVED, names.nameBytes());
        out = new MessageBatch(MAX_SENT, names.nameBytes());
    }

    /** Null if it cannot be had. A wildcard address takes both IPv4 and IPv6. */
    static @Nullable LinuxPort open(InetSocketAddress address, boolean isBatching) {
        if (!LibC.isUsable()) {
            return null;
        }
        InetAddress host = address.getAddress();
        LinuxPort port =
                host instanceof Inet6Address || host.isAnyLocalAddress() ? open(address, true, isBatching) : null;
        return port != null ? port : open(address, false, isBatching);
    }

    private static @Nullable LinuxPort open(InetSocketAddress address, boolean isIpv6, boolean isBatching) {
        int socket = LibC.socket(isIpv6 ? LibC.AF_INET6 : LibC.AF_INET, LibC.SOCK_DGRAM_CLOEXEC, 0);
        if (socket < 0) {
            return null;
        }
        set(socket, LibC.SOL_SOCKET, LibC.SO_RCVBUF, BUFFER_BYTES);
        set(socket, LibC.SOL_SOCKET, LibC.SO_SNDBUF, BUFFER_BYTES);
        SocketNames names = new SocketNames(isIpv6);
        ByteBuffer name = LibC.allocate(SocketNames.SLOT_BYTES);
        // A struct timeval is two little-endian longs: seconds, then microseconds.
        boolean isReady = set(socket, LibC.SOL_SOCKET, LibC.SO_RCVTIMEO, 0, 0, WAIT_MILLIS * 1000, 0)
                && (!isIpv6 || set(socket, LibC.IPPROTO_IPV6, LibC.IPV6_V6ONLY, 0))
                && names.write(name, 0, address)
                && LibC.bind(socket, name, names.nameBytes()) == 0
                && LibC.getsockname(socket, name, new int[] {names.nameBytes()}) == 0;
        if (!isReady) {
            LibC.close(socket);
            return null;
        }
        return new LinuxPort(socket, names, names.read(name, 0), isBatching);
    }

    private static boolean set(int socket, int level, int option, int... value) {
        return LibC.setsockopt(socket, level, option, value, value.length * Integer.BYTES) == 0;
    }

    @Override
    public Kind kind() {
        return isBatching ? Kind.BATCHED : Kind.SINGLE_SENDS;
    }

    @Override
    public InetSocketAddress address() {
        return address;
    }

    @Override
    public void receive(TimingLoop.Receiver receiver) {
        int count = LibC.recvmmsg(socket, in.pointer(0), in.capacity(), LibC.MSG_WAITFORONE, 0);
        long nowNanos = System.nanoTime();
        for (int i = 0; i < count; i++) {
            receiver.onDatagram(in.received(i), names.read(in.names, i * SocketNames.SLOT_BYTES), nowNanos);
        }
    }

    @Override
    public void send(ByteBuffer datagram, InetSocketAddress to) {
        if (datagram.remaining() <= MessageBatch.DATA_BYTES
                && names.write(out.names, waitingCount * SocketNames.SLOT_BYTES, to)) {
            out.put(waitingCount, datagram);
            if (!isBatching) {
                out.sendAlone(socket, 0);
            } else if (++waitingCount == out.capacity()) {
                flush();
            }
        }
    }

    @Override
    public void flush() {
        int done = 0;
        while (done < waitingCount) {
            // A message that fails is skipped, so that one unreachable member costs the others nothing.
            done += Math.max(1, LibC.sendmmsg(socket, out.pointer(done), waitingCount - done, LibC.MSG_DONTWAIT));
        }
        waitingCount = 0;
    }

    @Override
    public void close() {
        if (!isClosed) {
            isClosed = true;
            LibC.close(socket);
        }
    }
}
