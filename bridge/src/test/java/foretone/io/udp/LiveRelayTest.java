package foretone.io.udp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.room.Header;
import foretone.room.RelayFigure;
import foretone.room.RelayLimits;
import foretone.room.RelayLink;
import foretone.room.RelaySettings;
import foretone.room.RoomKey;
import foretone.room.StreamKind;
import foretone.testing.Program;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of socket, on loopback. */
class LiveRelayTest {
    private static final RoomKey KEY = RoomKey.random(new SplittableRandom(1));

    private static final class Client implements AutoCloseable {
        final UdpPort port;
        final InetSocketAddress relay;
        final RelayLink link;
        final List<Integer> lengths = new ArrayList<>();
        final ByteBuffer in = ByteBuffer.allocate(2000);

        Client(String host, LiveRelay live, long id) {
            port = UdpPort.open(new InetSocketAddress(host, 0), "--listen");
            relay = new InetSocketAddress(host, live.address().getPort());
            link = new RelayLink(
                    relay,
                    KEY,
                    id,
                    new RelaySettings(List.of(relay), null, Set.of(StreamKind.AUDIO), new ErrandThread()),
                    port);
        }

        boolean step() {
            for (InetSocketAddress from = port.receive(in); from != null; from = port.receive(in)) {
                link.onDatagram(in, from, System.nanoTime());
                if (in.get(3) == 0x41) {
                    lengths.add(in.remaining());
                }
            }
            link.poll(System.nanoTime());
            return link.isJoined(System.nanoTime());
        }

        void send(long id, int length) {
            ByteBuffer out = ByteBuffer.allocate(length);
            Header.write(out, StreamKind.AUDIO.code(), 0, id, 0);
            port.send(out.clear(), relay);
        }

        @Override
        public void close() {
            port.close();
        }
    }

    @ParameterizedTest
    @EnumSource(RelayPort.Kind.class)
    void forwardsBetweenIpv4AndIpv6AndDropsWhatIsTooLong(RelayPort.Kind kind) {
        List<RuntimeException> faults = Collections.synchronizedList(new ArrayList<>());
        RelayPort port = RelayPort.open(new InetSocketAddress(0), kind);
        try (LiveRelay relay = new LiveRelay(port, RelayLimits.DEFAULT, null, faults::add);
                Client ana = new Client("127.0.0.1", relay, 1);
                Client ben = new Client("::1", relay, 2)) {
            assertThat(port.kind()).isEqualTo(LibC.isUsable() ? kind : RelayPort.Kind.PORTABLE);
            Program.waitFor(() -> Stream.of(ana, ben).filter(Client::step).count() == 2, () -> "No seats " + faults);
            IntStream.of(1201, 9000, 1200, 28).forEach(length -> ana.send(1, length));
            ben.send(2, 80);
            Program.waitFor(
                    () -> ana.step()
                            && ben.step()
                            && ana.lengths.size() + ben.lengths.size() >= 3
                            && relay.figure(RelayFigure.MALFORMED_PACKETS_TOTAL) == 2,
                    () -> "Not forwarded " + faults);
            assertThat(ben.lengths).containsExactlyInAnyOrder(1200, 28);
            assertThat(ana.lengths).containsExactly(80);
            assertThatThrownBy(() -> RelayPort.open(relay.address(), kind))
                    .hasMessageContainingAll("is busy", "--listen");
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(RelayPort.Kind.class)
    void moreThanOneBatchArrivesAndAFailedSendSparesTheRest(RelayPort.Kind kind) {
        try (RelayPort port = RelayPort.open(Endpoints.loopback(0), kind);
                UdpPort far = UdpPort.onLoopback()) {
            for (int i = 0; i < 300; i++) {
                port.send(ByteBuffer.allocate(4).putInt(0, i), i % 3 == 0 ? far.address() : Endpoints.loopback(0));
            }
            port.flush();
            List<Integer> arrived = new ArrayList<>();
            ByteBuffer in = ByteBuffer.allocate(8);
            Program.waitFor(
                    () -> {
                        while (far.receive(in) != null) {
                            arrived.add(in.getInt());
                        }
                        return arrived.size() >= 100;
                    },
                    arrived::toString);
            assertThat(arrived).hasSize(100).doesNotHaveDuplicates().allMatch(number -> number % 3 == 0);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void namesSurviveMoreAddressesThanAreRemembered(boolean isIpv6) {
        SocketNames names = new SocketNames(isIpv6);
        ByteBuffer name = ByteBuffer.allocate(SocketNames.SLOT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < 100_000; i++) {
            InetSocketAddress address =
                    new InetSocketAddress(isIpv6 && i % 2 == 0 ? "::1" : "127.0.0." + i % 7, i % 65_536);
            names.write(name, 0, address);
            assertThat(names.read(name, 0)).isEqualTo(address).isSameAs(names.read(name, 0));
        }
    }
}
