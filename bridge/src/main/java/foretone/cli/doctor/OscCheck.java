package foretone.cli.doctor;

import foretone.io.osc.OscCodec;
import foretone.io.udp.Endpoints;
import foretone.io.udp.PortProbe;
import foretone.io.udp.TimingLoop;
import foretone.io.udp.UdpPort;
import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.room.Addresses;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Sends OSC to our own input, and sees whether a patch is listening at each output. */
public final class OscCheck {
    private static final String ADDRESS = "/foretone/doctor";
    private static final int TRIES = 100;

    private OscCheck() {}

    public static void run(Findings findings, int inPort, List<InetSocketAddress> patches) {
        findings.section("OSC");
        OscCodec codec = new OscCodec();
        try (UdpPort in = UdpPort.open(Endpoints.loopback(inPort), "--osc-in")) {
            if (comesBack(in, codec)) {
                findings.fine("OSC comes in on " + Addresses.text(in.address()) + ".");
            } else {
                findings.trouble(
                        "OSC sent to " + Addresses.text(in.address()) + " is lost. Let Java through the firewall.");
            }
        } catch (Problem busy) {
            findings.trouble(busy.line());
        }
        for (InetSocketAddress patch : patches) {
            if (!PortProbe.send(codec.encode(ADDRESS, List.of()), patch)) {
                findings.note("Nothing takes OSC at " + Addresses.text(patch) + ". If you use a patch, open it.");
            } else if (patch.getAddress().isLoopbackAddress()) {
                findings.fine("A program takes OSC at " + Addresses.text(patch) + ".");
            } else {
                findings.note(ADDRESS + " was sent to " + Addresses.text(patch) + ". Check there that it arrived.");
            }
        }
    }

    private static boolean comesBack(UdpPort in, OscCodec codec) {
        ByteBuffer datagram = ByteBuffer.allocate(TimingLoop.MAX_DATAGRAM_BYTES);
        List<String> addresses = new ArrayList<>();
        in.send(codec.encode(ADDRESS, List.of()), in.address());
        for (int tried = 0; tried < TRIES && !addresses.contains(ADDRESS); tried++) {
            if (in.receive(datagram) == null) {
                LockSupport.parkNanos(10 * Nanos.MILLISECOND);
            } else {
                codec.decode(datagram, (address, arguments) -> addresses.add(address));
            }
        }
        return addresses.contains(ADDRESS);
    }
}
