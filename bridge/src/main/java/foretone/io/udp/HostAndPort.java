package foretone.io.udp;

import foretone.music.Numbers;
import foretone.music.Problem;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An address as users type it, not yet looked up: {@code host:port}, with an IPv6 host in brackets. */
record HostAndPort(String host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([^\\]]+)]|([^:\\[\\]\\s]+)):([^:]*)");

    static HostAndPort parse(String flag, String typed, int lowestPort) {
        String text = typed.strip();
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw Problem.badUse(
                    flag + " takes HOST:PORT, such as 192.0.2.7:7450 or [2001:db8::7]:7450, not '" + text + "'");
        }
        return new HostAndPort(
                parts.group(1) != null ? parts.group(1) : parts.group(2),
                Numbers.parseWhole("The port of " + flag, parts.group(3), lowestPort, 65_535));
    }

    /** Adds the port where it was left out. */
    static String withPort(String flag, String typed, int defaultPort) {
        String text = typed.strip();
        if (text.matches("\\d*") || text.contains("/")) {
            throw Problem.badUse(flag + " takes HOST or HOST:PORT, such as relay.example.org, not '" + typed + "'");
        }
        boolean isBareIpv6 = !text.startsWith("[") && text.indexOf(':') != text.lastIndexOf(':');
        String host = isBareIpv6 ? "[" + text + "]" : text;
        return host.endsWith("]") || !host.contains(":") ? host + ":" + defaultPort : host;
    }
}
