package foretone.io.udp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.fuzz.Target;
import java.util.List;

/** Addresses as flags and invitations give them. None is looked up. */
public final class AddressTargets {
    public static final List<Target> ALL = List.of(new Target(
            "address",
            Target.texts("relay.example.org", "192.0.2.7:7450", "[2001:db8::7]:7450", "::1"),
            AddressTargets::read));

    private AddressTargets() {}

    private static void read(byte[] input) {
        HostAndPort read =
                HostAndPort.parse("--relay", HostAndPort.withPort("--relay", new String(input, UTF_8), 7460), 1);
        assertThat(read.host()).isNotEmpty();
        assertThat(read.port()).isBetween(1, 65_535);
    }
}
