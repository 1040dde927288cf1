package foretone.mxj;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The socket and thread that all objects with one bridge share, so that they count as one subscriber. It closes when
 * the last leaves. Listeners are called on its thread and must not block.
 */
final class Connection {
    private static final int MAX_DATAGRAM_BYTES = 8192;
    private static final Map<Integer, Connection> BY_PORT = new HashMap<>();

    private final InetSocketAddress bridge;
    private final DatagramSocket socket;
    private final List<Consumer<Message>> listeners = new ArrayList<>();
    private final Subscription subscription;

    private Connection(int port) throws IOException {
        // The bridge listens on IPv4, whichever loopback address this JVM prefers.
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        bridge = new InetSocketAddress(loopback, port);
        socket = new DatagramSocket(0, loopback);
        subscription = new Subscription(this::send, message -> listeners.forEach(l -> l.accept(message)), nowMillis());
    }

    static Connection join(int port, Consumer<Message> listener) throws IOException {
        synchronized (BY_PORT) {
            Connection connection = BY_PORT.get(port);
            if (connection == null) {
                connection = new Connection(port);
                BY_PORT.put(port, connection);
                Thread thread = new Thread(connection::listen, "foretone-mxj-" + port);
                thread.setDaemon(true);
                thread.start();
            }
            connection.add(listener);
            return connection;
        }
    }

    /** The listener is not called once this returns. */
    void leave(Consumer<Message> listener) {
        synchronized (BY_PORT) {
            synchronized (this) {
                listeners.remove(listener);
                if (listeners.isEmpty()) {
                    BY_PORT.remove(bridge.getPort());
                    send(Message.of("unsubscribe"));
                    socket.close();
                }
            }
        }
    }

    synchronized void replay(Consumer<Message> listener) {
        subscription.known().forEach(listener);
    }

    /** Any thread may call this. */
    void send(Message message) {
        byte[] bytes = Codec.encode(message);
        try {
            socket.send(new DatagramPacket(bytes, bytes.length, bridge));
        } catch (IOException unsent) {
            // The same as a datagram that nobody takes: the bridge's silence reports it.
        }
    }

    private synchronized void add(Consumer<Message> listener) {
        listeners.add(listener);
        replay(listener);
    }

    private void listen() {
        byte[] buffer = new byte[MAX_DATAGRAM_BYTES];
        while (!socket.isClosed()) {
            try {
                socket.setSoTimeout((int) Math.max(1, poll()));
                DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
                socket.receive(packet);
                Message message = Codec.decode(buffer, packet.getLength());
                if (message != null) {
                    deliver(message);
                }
            } catch (IOException timedOutOrClosed) {
                // The loop's condition tells them apart.
            }
        }
    }

    private synchronized long poll() {
        return subscription.poll(nowMillis());
    }

    private synchronized void deliver(Message message) {
        subscription.onMessage(message, nowMillis());
    }

    private static long nowMillis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
