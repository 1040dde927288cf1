package foretone.room;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.sim.Host;
import foretone.sim.Network;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a simulated relay makes of single datagrams, honest and not. */
class RelayTest {
    private static final InetSocketAddress ANA = Host.address(1);
    private static final InetSocketAddress BEN = Host.address(2);
    private static final InetSocketAddress EVE = Host.address(3);
    private static final Set<StreamKind> ALL = EnumSet.allOf(StreamKind.class);

    private final Network network = new Network(0);
    private final RelayHost relay = new RelayHost(network, 900);

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    private static byte[] datagram(int kind, long senderId, byte[] content, int length) {
        ByteBuffer out = ByteBuffer.allocate(length);
        Header.write(out, kind, Member.KEY.roomId(), senderId, 0);
        return RelayWire.bytes(out.put(content).clear(), 0, length);
    }

    private static byte[] stream(int kind, long senderId, int length) {
        return datagram(kind, senderId, new byte[0], length);
    }

    private static byte[] leave(long senderId, byte[] key) {
        return datagram(RelayWire.LEAVE, senderId, key, Header.BYTES + key.length);
    }

    private static byte[] join(RoomKey key, long senderId, byte[] cookie, Set<StreamKind> kinds) {
        return RelayWire.bytes(
                Join.write(key, senderId, 0, cookie, RelayHost.settings(null, kinds)), 0, Join.MIN_BYTES);
    }

    private List<RelayHost.Sent> give(byte[] datagram, InetSocketAddress from) {
        relay.sent.clear();
        relay.host.receive(datagram.clone(), from);
        return List.copyOf(relay.sent);
    }

    private byte[] ping(long senderId, byte[] cookie, InetSocketAddress from) {
        return give(datagram(RelayWire.PING, senderId, cookie, RelayWire.PING_BYTES), from)
                .get(0)
                .bytes();
    }

    private byte[] cookie(long senderId, InetSocketAddress from) {
        run(MILLISECOND);
        return Arrays.copyOfRange(ping(senderId, new byte[0], from), RelayWire.COOKIE_OFFSET, RelayWire.VERDICT_OFFSET);
    }

    private byte[] seat(long senderId, InetSocketAddress from, Set<StreamKind> kinds) {
        byte[] cookie = cookie(senderId, from);
        assertThat(give(join(Member.KEY, senderId, cookie, kinds), from).get(0).bytes()[RelayWire.VERDICT_OFFSET])
                .isEqualTo((byte) RelayWire.JOINED);
        return cookie;
    }

    private List<InetSocketAddress> hearersOfBen(int kind) {
        return give(stream(kind, 2, 100), BEN).stream().map(RelayHost.Sent::to).toList();
    }

    @ParameterizedTest
    @EnumSource(StreamKind.class)
    void aStreamGoesOnlyToItsSubscribersUnchangedButForTheMark(StreamKind kind) {
        seat(1, ANA, Set.of(kind));
        seat(2, BEN, ALL);
        seat(3, EVE, EnumSet.complementOf(EnumSet.of(kind)));
        assertThat(hearersOfBen(kind.code())).containsExactly(ANA);
        assertThat(relay.sent.get(0).bytes()).isEqualTo(stream(0x40 | kind.code(), 2, 100));
        seat(3, EVE, ALL);
        assertThat(hearersOfBen(kind.code())).containsExactly(ANA, EVE);
    }

    @Test
    void aRecordedJoinIsUselessFromElsewhereOrLater() {
        seat(2, BEN, ALL);
        byte[] cookie = seat(1, ANA, ALL);
        byte[] recorded = join(Member.KEY, 1, cookie, ALL);
        give(recorded, EVE);
        byte[] withEvesCookie = recorded.clone();
        System.arraycopy(cookie(1, EVE), 0, withEvesCookie, RelayWire.COOKIE_OFFSET, RelayWire.COOKIE_BYTES);
        give(withEvesCookie, EVE);
        assertThat(ping(1, cookie, EVE)).hasSize(RelayWire.ROSTER_OFFSET);
        assertThat(give(stream(0, 1, 100), EVE)).isEmpty();
        assertThat(hearersOfBen(0)).containsExactly(ANA);
        run(Cookies.LIFE_NANOS + SECOND);
        give(recorded, ANA);
        assertThat(relay.members()).isZero();
    }

    @Test
    void theRoomsIdWithAnotherKeyIsAnotherRoom() {
        seat(2, BEN, ALL);
        seat(1, ANA, ALL);
        byte[] join = join(RoomKey.random(new SplittableRandom(9)), 1, cookie(1, EVE), ALL);
        give(join, EVE);
        assertThat(relay.relay.figure(RelayFigure.ROOMS)).isEqualTo(2);
        assertThat(give(stream(0, 1, 100), EVE)).isEmpty();
        assertThat(hearersOfBen(0)).containsExactly(ANA);
    }

    @Test
    void anOldJoinUndoesNeitherAMoveNorARestart() {
        seat(2, BEN, ALL);
        byte[] beforeMove = join(Member.KEY, 1, seat(1, EVE, ALL), ALL);
        byte[] beforeRestart = join(Member.KEY, 1, seat(1, ANA, ALL), ALL);
        give(beforeMove, EVE);
        assertThat(hearersOfBen(0)).containsExactly(ANA);
        seat(11, ANA, ALL);
        give(beforeRestart, ANA);
        assertThat(give(stream(0, 11, 100), ANA)).hasSize(1);
    }

    @Test
    void changingAnyByteOfAJoinSpoilsIt() {
        relay.start(RelayLimits.DEFAULT, new RelayToken("token"));
        RelaySettings settings = RelayHost.settings(new RelayToken("token"), ALL);
        for (int i = 0; i <= Join.MIN_BYTES; i++) {
            assertThat(relay.members()).isZero();
            run(SECOND);
            byte[] join = RelayWire.bytes(Join.write(Member.KEY, 1, 0, cookie(1, ANA), settings), 0, Join.MIN_BYTES);
            if (i < join.length) {
                join[i] ^= 1;
            }
            give(join, ANA);
        }
        assertThat(relay.members()).isOne();
    }

    @Test
    void onlyThisJoinsOwnLeaveEndsIt() {
        byte[] earlier = leave(1, Member.KEY.leaveKey(1, seat(1, ANA, ALL)));
        give(earlier, ANA);
        assertThat(relay.members()).isZero();
        byte[] cookie = seat(1, ANA, ALL);
        give(earlier, ANA);
        give(leave(1, RelayWire.sha256().digest(Member.KEY.leaveKey(1, cookie))), ANA);
        assertThat(relay.members()).isOne();
        assertThat(relay.relay.figure(RelayFigure.FORGED_PACKETS_TOTAL)).isEqualTo(2);
    }

    @Test
    void neitherStreamsNorStalePingsKeepASeatOrItsRoom() {
        byte[] stale = cookie(2, BEN);
        run(Cookies.LIFE_NANOS);
        seat(2, BEN, ALL);
        run(Seating.IDLE_NANOS - 1);
        ping(2, stale, BEN);
        hearersOfBen(0);
        assertThat(relay.members()).isOne();
        run(SECOND);
        assertThat(relay.members()).isZero();
        assertThat(relay.relay.figure(RelayFigure.ROOMS)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"100, 2000", "1000, 1000"})
    void ratesAreLimitedAndVideoCannotCrowdOutEvents(int length, int burst) {
        seat(1, ANA, ALL);
        seat(2, BEN, ALL);
        for (int i = 0; i < 3000; i++) {
            give(stream(StreamKind.VIDEO_BASE.code(), 2, length), BEN);
        }
        assertThat(relay.relay.figure(RelayFigure.FORWARDED_PACKETS_TOTAL)).isEqualTo(burst);
        assertThat(hearersOfBen(StreamKind.EVENTS.code())).containsExactly(ANA);
        run(MILLISECOND);
        assertThat(hearersOfBen(StreamKind.VIDEO_BASE.code())).containsExactly(ANA);
    }

    @Test
    void oneHostCanHaveOnlySoManySignaturesChecked() {
        byte[] forged = join(Member.KEY, 3, cookie(3, EVE), ALL);
        forged[forged.length - 5] ^= 1;
        for (int i = 0; i < 200; i++) {
            give(forged, EVE);
        }
        assertThat(relay.relay.figure(RelayFigure.FORGED_PACKETS_TOTAL)).isEqualTo(32);
        assertThat(relay.relay.figure(RelayFigure.LIMITED_PACKETS_TOTAL)).isEqualTo(168);
    }

    @Test
    void ipv6IsCountedByItsNetworkAndBothFamiliesSurviveTheRoster() {
        InetSocketAddress one = new InetSocketAddress("2001:db8:0:1::1", 65_535);
        assertThat(Seat.hostOf(one))
                .isEqualTo(Seat.hostOf(new InetSocketAddress("2001:db8:0:1::2", 1)))
                .isNotEqualTo(Seat.hostOf(new InetSocketAddress("2001:db8:0:2::1", 1)));
        seat(1, one, ALL);
        seat(2, BEN, ALL);
        ByteBuffer answer = ByteBuffer.wrap(ping(3, seat(3, EVE, ALL), EVE));
        int first = RelayWire.ROSTER_OFFSET + Long.BYTES;
        assertThat(RelayWire.decode(answer, first)).isEqualTo(one);
        assertThat(RelayWire.decode(answer, first + RelayWire.ROSTER_ENTRY_BYTES))
                .isEqualTo(BEN);
    }

    /** Checked for each datagram, which is stronger than for each address. */
    @Property(seed = "1", tries = 20)
    void anUnprovenAddressNeverGetsMoreThanItSent(@ForAll long seed) {
        relay.start(RelayLimits.DEFAULT, null);
        seat(2, BEN, ALL);
        byte[] cookie = seat(1, ANA, ALL);
        List<byte[]> recorded = List.of(
                join(Member.KEY, 1, cookie, ALL),
                datagram(RelayWire.PING, 1, cookie, RelayWire.PING_BYTES),
                ping(1, cookie, ANA),
                leave(1, Member.KEY.leaveKey(1, cookie)),
                stream(0, 1, 200));
        SplittableRandom random = new SplittableRandom(seed);
        int answered = 0;
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = recorded.get(random.nextInt(recorded.size())).clone();
            for (int flips = random.nextInt(3); flips > 0; flips--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            bytes = random.nextBoolean()
                    ? bytes
                    : Arrays.copyOf(bytes, random.nextInt(random.nextBoolean() ? 70 : 1300));
            InetSocketAddress from = Host.address(random.nextInt(100, 110));
            List<RelayHost.Sent> answers = give(bytes, from);
            assertThat(answers).hasSizeLessThan(2).allMatch(sent -> sent.to().equals(from));
            assertThat(answers.stream().mapToInt(sent -> sent.bytes().length).sum())
                    .isLessThanOrEqualTo(bytes.length);
            answered += answers.size();
            assertThat(hearersOfBen(0)).containsExactly(ANA);
            run(MILLISECOND);
        }
        assertThat(answered).isGreaterThan(100);
    }
}
