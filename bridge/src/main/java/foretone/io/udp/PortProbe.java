package foretone.io.udp;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;

/** Sends one datagram to a program on this computer, and finds out whether anything has that port. */
public final class PortProbe {
    private static final int REFUSAL_MILLIS = 200;

    private PortProbe() {}

    /** Returns false when the system says that nothing is listening. */
    public static boolean send(ByteBuffer datagram, InetSocketAddress to) {
        byte[] bytes = new byte[datagram.remaining()];
        datagram.get(bytes);
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.connect(to);
            socket.setSoTimeout(REFUSAL_MILLIS);
            socket.send(new DatagramPacket(bytes, bytes.length));
            socket.receive(new DatagramPacket(new byte[1], 1));
            return true;
        } catch (SocketTimeoutException noRefusal) {
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
