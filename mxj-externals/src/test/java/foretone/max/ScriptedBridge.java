package foretone.max;

import com.cycling74.max.Box;
import com.cycling74.max.FakeMax;
import foretone.mxj.Codec;
import foretone.mxj.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback socket that answers subscriptions as a bridge does, and otherwise says what a test tells it to. */
final class ScriptedBridge implements AutoCloseable {
    final List<String> received = new CopyOnWriteArrayList<>();
    volatile InetSocketAddress client;
    volatile int run = 1;

    private final DatagramSocket socket;
    private int markCount;

    ScriptedBridge() {
        try {
            socket = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        new Thread(this::listen).start();
    }

    int port() {
        return socket.getLocalPort();
    }

    void say(String word, Object... arguments) {
        send(Codec.encode(Message.of(word, arguments)));
    }

    void send(byte[] bytes) {
        try {
            socket.send(new DatagramPacket(bytes, bytes.length, client));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once all that was said has been handled, which a foretone.Bridge object shows. */
    void settle(FakeMax max, Box bridgeObject) {
        max.await(() -> bridgeObject.outlet(3).contains("1"));
        say("mark", ++markCount);
        max.await(() -> bridgeObject.outlet(2).contains("mark " + markCount));
        max.advance(0);
    }

    @Override
    public void close() {
        socket.close();
    }

    private void listen() {
        try {
            while (true) {
                DatagramPacket packet = new DatagramPacket(new byte[1024], 1024);
                socket.receive(packet);
                Message message = Codec.decode(packet.getData(), packet.getLength());
                if (message.is("subscribe", "")) {
                    client = (InetSocketAddress) packet.getSocketAddress();
                    say("hello", "Me", "mallet", "1", run);
                } else {
                    received.add(message.toString());
                }
            }
        } catch (IOException | UncheckedIOException closed) {
            // The test is over.
        }
    }
}
