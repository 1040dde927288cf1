package foretone.room;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.sim.Host;
import foretone.sim.Link;
import foretone.sim.Network;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bridges and relays together, in simulated time. */
class RoutesTest {
    private static final RelayToken TOKEN = new RelayToken("open sesame");

    private final Network network = new Network(0);
    private final RelayHost relay = new RelayHost(network, 900);
    private final Member ana = new Member(network, 1, 0);
    private final Member ben = new Member(network, 2, 0);

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    private static Member join(Member member, RoomKey key, RelayToken token, RelayHost... relays) {
        Stream.of(relays).forEach(each -> each.wire(member, RelayHost.LINK));
        member.relays = RelayHost.settings(token, Set.of(StreamKind.EVENTS), relays);
        member.start(key, member.address.getPort());
        return member;
    }

    private void meet(RelayHost... relays) {
        join(ana, Member.KEY, null, relays);
        join(ben, Member.KEY, null, relays);
        run(SECOND);
    }

    private static RelayStatus status(Member member) {
        return member.room.relays(member.host.nowLocalNanos()).get(0);
    }

    private void assertTheyHearEachOther() {
        ana.say("to ben", false);
        ben.say("to ana", false);
        run(50 * MILLISECOND);
        assertThat(ben.messages).containsExactly("to ben");
        assertThat(ana.messages).containsExactly("to ana");
    }

    @Test
    void withoutADirectRouteTheRelayServesAndPunchingSlowsDown() {
        meet(relay);
        assertTheyHearEachOther();
        run(Punches.EAGER_NANOS);
        int eager = ana.sentCounts.get(ben.address);
        run(20 * SECOND);
        assertThat(eager).isBetween(25, 32);
        assertThat(ana.sentCounts.get(ben.address) - eager).isBetween(9, 11);
        assertThat(ana.room.destinationCount()).isOne();
        assertThat(ana.notices).containsExactly("Connected to the relay localhost:900.");
        assertThat(status(ana)).isEqualTo(new RelayStatus(relay.address, true, 40, 0, ""));
        assertThat(relay.relay.figure(RelayFigure.JOINS_TOTAL)).isEqualTo(2);
    }

    @Test
    void aDirectRouteIsFoundEvenLateAndWinsWhenItIsQuicker() {
        meet(relay);
        run(30 * SECOND);
        Member.wire(ana, ben, Link.steady(10 * MILLISECOND), Link.steady(10 * MILLISECOND));
        run(40 * SECOND);
        assertTheyHearEachOther();
        assertThat(ana.room.destinationCount()).isEqualTo(2);
        assertThat(ana.peer.routes(ana.host.nowLocalNanos())).hasSize(2).allSatisfy(route -> {
            assertThat(route.isRelay()).isEqualTo(route.address().equals(relay.address));
            assertThat(route.delayMillis()).isCloseTo(route.isRelay() ? 40 : 10, within(0.1));
            assertThat(route.winShare()).isEqualTo(route.isRelay() ? 0 : 1);
            assertThat(route.lossShare()).isZero();
        });
    }

    @Test
    void oneOfTwoRelaysDyingLosesNothingAndIsNamedOnce() {
        meet(relay, new RelayHost(network, 901));
        for (int i = 0; i < 1000; i++) {
            if (i == 300) {
                relay.host.run(null);
            }
            ana.say("m" + i, false);
            run(10 * MILLISECOND);
        }
        run(SECOND);
        assertThat(ben.messages).hasSize(1000).doesNotHaveDuplicates();
        assertThat(ana.notices).hasSize(3).last().asString().contains("localhost:900 has stopped answering");
        assertThat(status(ana).roundTripMillis()).isNaN();
        assertThat(ana.room.destinationCount()).isOne();
    }

    @Test
    void aRestartedRelayServesAgainWithinASecond() {
        meet(relay);
        run(SECOND);
        relay.start(RelayLimits.DEFAULT, null);
        run(SECOND);
        assertTheyHearEachOther();
        assertThat(ben.events).containsExactly("run1 present");
    }

    @Test
    void aChangedAddressHealsWithinASecondAndTheOldOneGetsNothing() {
        meet(relay);
        run(SECOND);
        InetSocketAddress old = ana.address;
        relay.host.unwire(old);
        ana.address = Host.address(77);
        relay.wire(ana, RelayHost.LINK);
        run(SECOND);
        relay.sent.clear();
        assertTheyHearEachOther();
        assertThat(relay.members()).isEqualTo(2);
        assertThat(relay.sent).noneMatch(sent -> sent.to().equals(old));
    }

    @Test
    void joiningSurvivesHeavyLossWhichTheStatusShows() {
        meet(relay);
        relay.start(RelayLimits.DEFAULT, null);
        ana.host.unwire(relay.address);
        ana.host.wire(relay.address, relay.host, ana.address, Link.lossy(0.4, new SplittableRandom(1)));
        run(30 * SECOND);
        assertThat(status(ana).isJoined()).isTrue();
        assertThat(status(ana).lossShare()).isCloseTo(0.4, within(0.15));
    }

    @Test
    void sixteenPlayersHearEachOtherAndASeventeenthWaitsForAPlace() {
        List<Member> band = IntStream.range(10, 26)
                .mapToObj(port -> join(new Member(network, port, 0), Member.KEY, null, relay))
                .toList();
        run(SECOND);
        join(ana, Member.KEY, null, relay);
        band.forEach(member -> member.say("from " + member.address.getPort(), false));
        run(5 * SECOND);
        assertThat(band)
                .allSatisfy(member -> assertThat(member.messages).hasSize(15).doesNotHaveDuplicates());
        assertThat(ana.messages).isEmpty();
        assertThat(ana.notices).singleElement().asString().contains("room is full", "16");
        band.get(0).room.leave(band.get(0).host.nowLocalNanos());
        run(4 * SECOND);
        assertThat(ana.events).hasSize(15);
        assertThat(status(ana).trouble()).isEmpty();
    }

    @Test
    void theTokenIsRequiredAndNeverSent() {
        relay.start(RelayLimits.DEFAULT, TOKEN);
        join(ana, Member.KEY, TOKEN, relay);
        join(ben, Member.KEY, new RelayToken("a guess"), relay);
        Member cy = join(new Member(network, 3, 0), Member.KEY, null, relay);
        run(10 * SECOND);
        assertThat(relay.members()).isOne();
        assertThat(status(ana).isJoined()).isTrue();
        assertThat(ben.notices).singleElement().asString().contains("does not accept this token", "--token");
        assertThat(cy.notices)
                .containsExactly(status(cy).trouble())
                .first()
                .asString()
                .contains("needs a token");
        assertThat(ana.sent).noneMatch(bytes -> new String(bytes, StandardCharsets.ISO_8859_1).contains("sesame"));
    }

    @ParameterizedTest
    @CsvSource({"1, 8, is full. Use another relay", "8, 1, too many rooms from your network"})
    void roomsAreLimitedButAnExistingOneStaysOpen(int rooms, int roomsPerHost, String line) {
        relay.start(new RelayLimits(rooms, roomsPerHost, 4000, 2_000_000), null);
        join(ana, Member.KEY, null, relay);
        run(SECOND);
        Member cy = join(new Member(network, 3, 0), RoomKey.random(new SplittableRandom(8)), null, relay);
        join(ben, Member.KEY, null, relay);
        run(10 * SECOND);
        assertThat(cy.notices).singleElement().asString().contains(line);
        assertTheyHearEachOther();
    }

    @Test
    void anotherPassphraseIsAnotherRoomAndEarnsOneHint() {
        join(ana, Member.KEY, null, relay);
        join(ben, RoomKey.random(new SplittableRandom(8)), null, relay);
        run(Relays.ALONE_NANOS);
        assertThat(ana.notices).hasSize(1);
        run(60 * SECOND);
        assertThat(ana.notices).hasSize(2).last().asString().contains("Nobody else", "room name and passphrase");
        assertThat(relay.relay.figure(RelayFigure.FORWARDED_PACKETS_TOTAL)).isZero();
    }

    @Test
    void aRelayTooBusyToCheckJoinsIsNamed() {
        Errands swamped = new Errands() {
            @Override
            public boolean offer(Supplier<Runnable> work) {
                return false;
            }

            @Override
            public void collect() {}
        };
        relay.host.run(new Relay(RelayLimits.DEFAULT, null, new SplittableRandom(1), swamped, relay.host));
        join(ana, Member.KEY, null, relay);
        run(20 * SECOND);
        assertThat(ana.notices).singleElement().asString().contains("has not let us in");
    }

    @Test
    void aSilentRelayIsNamedAfterFourSeconds() {
        relay.host.run(null);
        join(ana, Member.KEY, null, relay);
        run(Diagnosis.PATIENCE_NANOS - 1);
        assertThat(ana.notices).isEmpty();
        run(30 * SECOND);
        assertThat(ana.notices).singleElement().asString().contains("localhost:900 does not answer", "firewall");
    }

    @Test
    void whatARelayStillSendsToAnEarlierRunIsNeitherAnsweredNorBlamed() {
        meet(relay);
        ben.relays = RelaySettings.NONE;
        ben.notices.clear();
        ben.sentCounts.clear();
        ben.start(RoomKey.random(new SplittableRandom(8)), 3);
        run(SECOND);
        ben.start(Member.KEY, 4);
        run(10 * SECOND);
        assertThat(ben.room.counters().foreign()).isPositive();
        assertThat(ben.notices).isEmpty();
        assertThat(ben.sentCounts).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.2, 2"})
    void aPredictionGoesTwiceOnlyOnALossyLink(double loss, int copies) {
        Member.wire(ana, ben, RelayHost.LINK.plus(Link.lossy(loss, new SplittableRandom(2))), RelayHost.LINK);
        ana.start(Member.KEY, 1, ben.address);
        ben.start(Member.KEY, 2);
        run(20 * SECOND);
        ana.sent.clear();
        for (int i = 0; i < 1000; i++) {
            ana.say("m" + i, false);
            run(10 * MILLISECOND);
        }
        assertThat(ana.sent.size()).isBetween(1000 * copies, 1000 * copies + 101);
        assertThat(ben.messages).doesNotHaveDuplicates().hasSizeGreaterThan(930);
    }
}
