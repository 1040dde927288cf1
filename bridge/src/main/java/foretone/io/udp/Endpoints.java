package foretone.io.udp;

import foretone.music.Numbers;
import foretone.music.Problem;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads addresses as users type them: {@code host:port}, with an IPv6 host in brackets. */
public final class Endpoints {
    private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[([^\\]]+)]|([^:\\[\\]\\s]+)):([^:]*)");

    private Endpoints() {}

    @SuppressWarnings("AddressSelection") // Max and Pd speak IPv4.
    public static InetSocketAddress loopback(int port) {
        return new InetSocketAddress("127.0.0.1", port);
    }

    /** An address to send to. A name is looked up once, now. */
    public static InetSocketAddress remote(String flag, String typed) {
        InetSocketAddress address = parse(flag, typed.strip(), 1);
        if (address.getAddress().isAnyLocalAddress()) {
            throw Problem.badUse(flag + " needs an address to send to, and " + typed + " is none. Try 127.0.0.1.");
        }
        return address;
    }

    /** The same, where the port may be left out. */
    public static InetSocketAddress remote(String flag, String typed, int defaultPort) {
        String text = typed.strip();
        if (text.matches("\\d*") || text.contains("/")) {
            throw Problem.badUse(flag + " takes HOST or HOST:PORT, such as relay.example.org, not '" + typed + "'");
        }
        boolean isBareIpv6 = !text.startsWith("[") && text.indexOf(':') != text.lastIndexOf(':');
        String host = isBareIpv6 ? "[" + text + "]" : text;
        return remote(flag, host.endsWith("]") || !host.contains(":") ? host + ":" + defaultPort : host);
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
                ? parse(flag, typed.strip(), 0)
                : new InetSocketAddress(Numbers.parseWhole(flag, typed, 0, 65_535));
    }

    @SuppressWarnings("AddressSelection") // UDP gives no sign of which of several addresses would answer.
    private static InetSocketAddress parse(String flag, String typed, int lowestPort) {
        Matcher parts = HOST_AND_PORT.matcher(typed);
        if (!parts.matches()) {
            throw Problem.badUse(
                    flag + " takes HOST:PORT, such as 192.0.2.7:7450 or [2001:db8::7]:7450, not '" + typed + "'");
        }
        String host = parts.group(1) != null ? parts.group(1) : parts.group(2);
        int port = Numbers.parseWhole("The port of " + flag, parts.group(3), lowestPort, 65_535);
        try {
            return new InetSocketAddress(InetAddress.getByName(host), port);
        } catch (UnknownHostException unknown) {
            throw Problem.failure(
                    "Cannot find the host '" + host + "' given to " + flag + ". Check its spelling and your network.");
        }
    }
}
