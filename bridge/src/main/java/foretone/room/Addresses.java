package foretone.room;

import java.net.InetSocketAddress;

/** Addresses as users type them. */
public final class Addresses {
    private Addresses() {}

    public static String text(InetSocketAddress address) {
        String host = address.getHostString();
        return (host.contains(":") ? "[" + shortened(host) + "]" : host) + ":" + address.getPort();
    }

    private static String shortened(String ipv6) {
        return ipv6.contains("::") ? ipv6 : ipv6.replaceFirst("(^|:)0(:0)+(:|$)", "::");
    }
}
