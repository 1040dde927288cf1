package foretone.io.osc;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.Bridge;
import foretone.engine.BridgeSettings;
import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.instrument.FlagValues;
import foretone.instrument.Method;
import foretone.playout.LateRule;
import foretone.room.Hello;
import foretone.room.RoomKey;
import foretone.room.RoomSettings;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No socket is opened: what would be sent is put in a list. */
class OscServerTest {
    private static final InetSocketAddress OWN = new InetSocketAddress("127.0.0.1", 7400);
    private static final InetSocketAddress PATCH = new InetSocketAddress("127.0.0.1", 5000);
    private static final InetSocketAddress OSC_OUT = new InetSocketAddress("127.0.0.1", 7401);
    private static final InetSocketAddress TABLET = new InetSocketAddress("192.0.2.7", 9000);
    private static final InetSocketAddress OTHER = new InetSocketAddress("192.0.2.8", 9000);

    private record Sent(InetSocketAddress to, String address, List<?> arguments, long atNanos) {}

    private final List<Sent> sent = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final OscCodec codec = new OscCodec();
    private final Bridge bridge;
    private final OscServer server;
    private long nowNanos = 1000 * SECOND;

    OscServerTest() {
        OscOutput out = new OscOutput(this::note, OSC_OUT, 0);
        Subscribers subscribers = new Subscribers(this::note, OWN, List.of(out));
        RoomSettings room = new RoomSettings(
                RoomKey.random(new SplittableRandom(1)), 1, new Hello("Ana", "mallet"), List.of(), null);
        Part part = new Part(
                Instruments.named("mallet").orElseThrow(), Method.BEST, new FlagValues(Map.of("--surface", "100")));
        bridge = new Bridge(
                new BridgeSettings(room, part, LateRule.PLAY),
                (datagram, to) -> {},
                List.of(out, subscribers.output()),
                notices::add);
        server = new OscServer(bridge, subscribers, new Gate(true, "", notices::add), 9000, "1.2", notices::add);
        run(SECOND);
    }

    private void note(ByteBuffer datagram, InetSocketAddress to) {
        codec.decode(datagram, (address, arguments) -> sent.add(new Sent(to, address, arguments, nowNanos)));
    }

    private void send(InetSocketAddress from, String address, Object... arguments) {
        server.onDatagram(new OscCodec().encode("/foretone/" + address, List.of(arguments)), from, nowNanos);
    }

    private void run(long nanos) {
        for (long endNanos = nowNanos + nanos; nowNanos < endNanos; nowNanos += 10 * MILLISECOND) {
            bridge.poll(nowNanos);
        }
    }

    /** The last argument of each such message. */
    private List<Object> got(InetSocketAddress to, String address) {
        return sent.stream()
                .filter(one -> one.to.equals(to) && one.address.equals("/foretone/" + address))
                .<Object>map(one -> one.arguments.get(one.arguments.size() - 1))
                .toList();
    }

    @Test
    void aSubscriberIsBriefedOnceAndServedUntilItsLeaseEnds() {
        send(PATCH, "subscribe");
        run(5 * SECOND);
        send(PATCH, "subscribe");
        run(Subscribers.LEASE_NANOS - 200 * MILLISECOND);
        send(PATCH, "lag", 5);
        run(400 * MILLISECOND);
        send(PATCH, "lag", 6);
        run(SECOND);
        assertThat(got(PATCH, "hello")).hasSize(2);
        assertThat(got(PATCH, "player")).hasSize(1);
        assertThat(got(PATCH, "state/lag")).containsExactly(0f, 5f);
    }

    @Test
    void subscribersAreBoundedAndNoneIsServedTwiceOrIsTheBridge() {
        send(PATCH, "subscribe", OWN.getPort());
        send(PATCH, "subscribe", OSC_OUT.getPort());
        for (int port = 1; port < 200; port++) {
            send(PATCH, "subscribe", port);
        }
        send(PATCH, "pad", 0, 1);
        run(SECOND);
        assertThat(sent)
                .filteredOn(one -> one.address.equals("/foretone/note"))
                .extracting(Sent::to)
                .hasSize(Subscribers.MAX_SUBSCRIBERS)
                .doesNotHaveDuplicates()
                .doesNotContain(OWN);
        assertThat(notices).singleElement().asString().contains("Close some");
    }

    @Test
    void aStrangerIsAnnouncedOnceAndOnlyThisComputerCanAllowOne() {
        send(PATCH, "tablet/allow", "192.0.2.7");
        send(TABLET, "tablet/allow", "192.0.2.8");
        send(OTHER, "tablet/allow", "192.0.2.8");
        send(OTHER, "subscribe");
        send(OTHER, "ui/lag", 1f);
        send(TABLET, "subscribe");
        send(TABLET, "ui/lag", 0.2f);
        run(SECOND);
        send(PATCH, "tablet/deny", "192.0.2.7");
        send(TABLET, "lag", 7);
        send(PATCH, "lag", 8);
        run(SECOND);
        assertThat(got(OSC_OUT, "state/lag")).containsExactly(0f, 50f, 8f);
        assertThat(got(TABLET, "state/lag")).endsWith(50f);
        assertThat(sent).noneMatch(one -> one.to.equals(OTHER));
        assertThat(notices)
                .filteredOn(line -> line.endsWith("foretone control tablet allow 192.0.2.8"))
                .hasSize(1);
    }

    @Test
    void aFaderFollowsOthersAtOnceAndItsOwnFingerAfterwards() {
        server.admit(TABLET.getAddress());
        server.admit(OTHER.getAddress());
        run(SECOND);
        send(TABLET, "ui/player/1/gain", 0.25f);
        send(TABLET, "ui/player/2/gain", 1f);
        run(200 * MILLISECOND);
        assertThat(got(OSC_OUT, "state/player/gain")).containsExactly(1f, 0.25f);
        assertThat(got(OTHER, "ui/player/1/gain")).containsExactly(0.5f, 0.25f);
        assertThat(got(TABLET, "ui/player/1/gain")).containsExactly(0.5f);
        run(SECOND);
        assertThat(got(TABLET, "ui/player/1/gain")).containsExactly(0.5f, 0.25f);
        assertThat(got(OTHER, "ui/player/1/name")).containsExactly("Ana");
    }

    @Test
    void quickTapsOnAToggleAllCount() {
        for (int tap = 1; tap <= 8; tap++) {
            send(PATCH, "ui/player/1/mute", (float) (tap % 2));
            run(450 * MILLISECOND);
        }
        assertThat(got(OSC_OUT, "state/player/mute")).containsExactly(0, 1, 0, 1, 0, 1, 0, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 150, 700})
    void aControllerThatEchoesChangesNothingAndFallsQuiet(int delayMillis) {
        server.admit(TABLET.getAddress());
        int echoed = 0;
        for (int step = 0; step < 1000; step++) {
            if (step == 200 || step == 240 || step == 245) {
                send(PATCH, "lag", step / 10f + 0.25f);
                send(PATCH, "player/mute", "Ana", step == 240 ? 0 : 1);
            }
            run(10 * MILLISECOND);
            while (echoed < sent.size() && sent.get(echoed).atNanos + delayMillis * MILLISECOND <= nowNanos) {
                Sent one = sent.get(echoed++);
                if (one.to.equals(TABLET)) {
                    send(
                            TABLET,
                            one.address.substring("/foretone/".length()),
                            one.arguments.stream()
                                    .map(value -> value instanceof Float exact ? Math.round(exact * 100) / 100f : value)
                                    .toArray());
                }
            }
        }
        assertThat(got(OSC_OUT, "state/lag")).containsExactly(0f, 20.25f, 24.25f, 24.75f);
        assertThat(got(OSC_OUT, "state/player/mute")).containsExactly(0, 1, 0, 1);
        assertThat(sent.get(sent.size() - 1).atNanos).isLessThan(nowNanos - 4 * SECOND);
    }

    @Test
    void theSurfaceFaderMovesInThePlayersUnitAndReturnsToTheMiddle() {
        server.admit(TABLET.getAddress());
        send(PATCH, "mallet/height", 0, 140f);
        run(SECOND);
        send(TABLET, "ui/mallet/surface", 0.75f);
        run(4 * SECOND);
        assertThat(got(OSC_OUT, "state/mallet/surface")).containsExactly(100f, 120f);
        assertThat(got(TABLET, "ui/mallet/surface")).containsExactly(0.5f, 0.75f, 0.5f);
    }

    @Test
    void aPositionThatIsNoneIsCountedAndIgnored() {
        send(PATCH, "ui/lag", Float.NaN);
        send(PATCH, "ui/lag", 1.5f);
        send(PATCH, "ui/lag", "up");
        send(PATCH, "ui/lag");
        send(PATCH, "ui/lag/z", 1f);
        run(SECOND);
        assertThat(got(OSC_OUT, "state/lag")).containsExactly(0f);
        assertThat(bridge.status(nowNanos).malformedOsc()).isEqualTo(4);
    }
}
