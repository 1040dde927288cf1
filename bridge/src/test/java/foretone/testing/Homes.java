package foretone.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Two homes behind routers that drop what nobody asked for, and a server between them. All five are network namespaces
 * made here, with no link to anything else.
 */
public final class Homes implements AutoCloseable {
    public static final String SERVER = "203.0.113.100";

    private final String prefix = "foretone-" + UUID.randomUUID().toString().substring(0, 8) + "-";
    private final List<String> made = new ArrayList<>();

    /** A cone NAT keeps a socket's port for every destination; a symmetric one picks a new one for each. */
    public Homes(boolean isSymmetric) throws IOException {
        Hosts.requireThat("root".equals(System.getProperty("user.name")), "network namespaces need root");
        Hosts.require("ip", "iproute2");
        Hosts.require("nft", "nftables");
        try (Program probe = Program.of("unshare", "--net", "true")) {
            Hosts.requireThat(probe.awaitExit() == 0, "this system does not allow network namespaces");
        }
        try {
            add("server");
            run("server", "ip link add hub type bridge; ip addr add " + SERVER + "/24 dev hub; ip link set hub up");
            addHome(1, isSymmetric);
            addHome(2, isSymmetric);
        } catch (IOException | AssertionError failed) {
            close();
            throw failed;
        }
    }

    /** What to put before a command to run it on "server", "home1" or "home2". */
    public List<String> in(String place) {
        return List.of("ip", "netns", "exec", prefix + place);
    }

    public Program start(String place, String... command) throws IOException {
        return new Program(
                Map.of(), Stream.concat(in(place).stream(), Stream.of(command)).toList());
    }

    /** How many packets have come into this home straight from the other. */
    public long directPacketsInto(int home) {
        try {
            String counter = run("router" + home, "nft list counter ip home direct");
            return Long.parseLong(counter.replaceFirst(".*packets (\\d+).*", "$1"));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    @Override
    public void close() throws IOException {
        for (String name : made) {
            try (Program delete = Program.of("ip", "netns", "delete", name)) {
                delete.awaitExit();
            }
        }
    }

    private void addHome(int number, boolean isSymmetric) throws IOException {
        add("router" + number);
        add("home" + number);
        String router = """
                ip link add wan type veth peer name port@ netns PREFIXserver
                ip -n PREFIXserver link set port@ master hub up
                ip link add lan type veth peer name wire netns PREFIXhome@
                ip addr add 203.0.113.@/24 dev wan; ip link set wan up
                ip addr add 192.168.@.1/24 dev lan; ip link set lan up
                ip -n PREFIXhome@ addr add 192.168.@.2/24 dev wire; ip -n PREFIXhome@ link set wire up
                ip -n PREFIXhome@ route add default via 192.168.@.1
                echo 1 > /proc/sys/net/ipv4/ip_forward
                nft -f - <<END
                table ip home {
                  counter direct { }
                  chain out { type nat hook postrouting priority 100; oifname wan masquerade MODE; }
                  chain in { type filter hook input priority 0; iifname wan drop; }
                  chain through {
                    type filter hook forward priority 0;
                    iifname wan ct state != established drop
                    iifname wan ip protocol udp ip saddr != SERVER counter name direct
                  }
                }
                END
                """;
        run(
                "router" + number,
                router.replace("@", "" + number)
                        .replace("PREFIX", prefix)
                        .replace("SERVER", SERVER)
                        .replace("MODE", isSymmetric ? "fully-random" : ""));
    }

    private void add(String place) throws IOException {
        made.add(prefix + place);
        finish(Program.of("ip", "netns", "add", prefix + place));
        run(place, "ip link set lo up");
    }

    private String run(String place, String script) throws IOException {
        return finish(start(place, "sh", "-ec", script));
    }

    private static String finish(Program program) {
        try (program) {
            assertThat(program.awaitExit()).as("%s", program.lines()).isZero();
            return String.join(" ", program.lines());
        }
    }
}
