package foretone.io.osc;

import foretone.music.Problem;
import foretone.music.Text;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Whose messages are obeyed: this computer's, and those of the addresses that the performer allows. Any thread. */
public final class Gate {
    static final int MAX_ALLOWED = 16;
    static final int MAX_STRANGERS = 64;

    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

    private final boolean isOpen;
    private final String commandEnd;
    private final Consumer<String> notices;
    private final Set<InetAddress> allowed = ConcurrentHashMap.newKeySet();
    private final Set<InetAddress> strangers = ConcurrentHashMap.newKeySet();

    /**
     * Starts with nobody allowed.
     *
     * @param isOpen whether the bridge listens to the network at all
     * @param commandEnd what {@code foretone control} needs in order to reach this bridge
     */
    public Gate(boolean isOpen, String commandEnd, Consumer<String> notices) {
        this.isOpen = isOpen;
        this.commandEnd = commandEnd;
        this.notices = notices;
    }

    /** Reads a tablet's address. It never looks up a name, which could block. */
    @SuppressWarnings("AddressSelection") // A literal has one address.
    public static InetAddress parse(String what, String typed) {
        try {
            if (IPV4.matcher(typed).matches()) {
                InetAddress address = InetAddress.getByName(typed);
                if (!address.isAnyLocalAddress() && !address.isMulticastAddress()) {
                    return address;
                }
            }
        } catch (UnknownHostException impossible) {
            throw new IllegalStateException(impossible);
        }
        throw Problem.badUse(what + " takes the IP address in the tablet's Wi-Fi settings, such as 192.168.1.23, not '"
                + Text.printable(typed, 60) + "'.");
    }

    public boolean isOpen() {
        return isOpen;
    }

    public boolean obeys(InetAddress host) {
        return host.isLoopbackAddress() || allowed.contains(host);
    }

    /** Tells the performer, once, of an address that is not obeyed. */
    public void onKnock(InetAddress host) {
        if (strangers.size() < MAX_STRANGERS && strangers.add(host)) {
            String text = host.getHostAddress();
            notices.accept(text + " wants to control this bridge, and is ignored. If it is your tablet, run: foretone"
                    + " control tablet allow " + text + commandEnd);
        }
    }

    /** Also knows the IPv6 address of one who has knocked. */
    InetAddress find(String what, String typed) {
        return strangers.stream()
                .filter(host -> host.getHostAddress().equals(typed))
                .findFirst()
                .orElseGet(() -> parse(what, typed));
    }

    void allow(InetAddress host) {
        if (!isOpen) {
            throw Problem.badUse("This bridge listens only to this computer. Join again with --tablet.");
        }
        if (allowed.size() >= MAX_ALLOWED && !allowed.contains(host)) {
            throw Problem.badUse("At most " + MAX_ALLOWED
                    + " tablets can be allowed. Drop one with 'foretone control tablet deny'.");
        }
        allowed.add(host);
    }

    void deny(InetAddress host) {
        allowed.remove(host);
    }
}
