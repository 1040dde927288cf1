package foretone.io.udp;

import foretone.music.Numbers;
import foretone.music.Problem;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;

/** Finds the addresses that users type. */
public final class Endpoints {
    private Endpoints() {}

    @SuppressWarnings("AddressSelection") // Max and Pd speak IPv4.
    public static InetSocketAddress loopback(int port) {
        return new InetSocketAddress("127.0.0.1", port);
    }

    /** An address to send to. A name is looked up once, now. */
    public static InetSocketAddress remote(String flag, String typed) {
        InetSocketAddress address = lookUp(flag, HostAndPort.parse(flag, typed, 1));
        if (address.getAddress().isAnyLocalAddress()) {
            throw Problem.badUse(flag + " needs an address to send to, and " + typed + " is none. Try 127.0.0.1.");
        }
        return address;
    }

    /** The same, where the port may be left out. */
    public static InetSocketAddress remote(String flag, String typed, int defaultPort) {
        return remote(flag, HostAndPort.withPort(flag, typed, defaultPort));
    }

    /** Whether the host is this computer. */
    public static boolean isOwn(InetSocketAddress address) {
        try {
            return NetworkInterface.getByInetAddress(address.getAddress()) != null;
        } catch (SocketException unknown) {
            return false;
        }
    }

    /** An address to listen on. A bare port means every interface, in IPv4 and IPv6. */
    public static InetSocketAddress local(String flag, String typed) {
        return typed.contains(":") || typed.contains(".")
                ? lookUp(flag, HostAndPort.parse(flag, typed, 0))
                : new InetSocketAddress(Numbers.parseWhole(flag, typed, 0, 65_535));
    }

    @SuppressWarnings("AddressSelection") // UDP gives no sign of which of several addresses would answer.
    private static InetSocketAddress lookUp(String flag, HostAndPort typed) {
        try {
            return new InetSocketAddress(InetAddress.getByName(typed.host()), typed.port());
        } catch (UnknownHostException unknown) {
            throw Problem.failure("Cannot find the host '" + typed.host() + "' given to " + flag
                    + ". Check its spelling and your network.");
        }
    }
}
