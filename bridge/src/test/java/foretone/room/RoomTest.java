package foretone.room;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.music.Nanos;
import foretone.sim.Host;
import foretone.sim.Link;
import foretone.sim.Network;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RoomTest {
    private static final Link LINK = Link.steady(40 * MILLISECOND);

    private final Network network = new Network(0);
    private final Member ana = new Member(network, 1, 0);
    private final Member ben = new Member(network, 2, 0);

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    private void meet(Link link) {
        Member.wire(ana, ben, link, link);
        ana.start(Member.KEY, 1, ben.address);
        ben.start(Member.KEY, 2);
        run(3 * SECOND);
    }

    @Test
    void oneSideCallingIsEnoughForBothDirections() {
        meet(LINK);
        ana.say("to ben", false);
        ben.say("to ana", false);
        run(40 * MILLISECOND - 1);
        assertThat(ben.messages).isEmpty();
        run(1);
        assertThat(ben.messages).containsExactly("to ben");
        assertThat(ana.messages).containsExactly("to ana");
        run(10 * SECOND);
        assertThat(ana.notices).isEmpty();
        assertThat(ana.peer.routes(ana.host.nowLocalNanos()).get(0).delayMillis())
                .isCloseTo(40, within(0.01));
    }

    @Test
    void nothingReadableOrOversizedGoesOnTheWire() {
        meet(LINK);
        for (int i = 0; i < 50; i++) {
            ana.say("secret tune " + i + "x".repeat(20 * i), true);
        }
        run(SECOND);
        assertThat(ben.messages).hasSize(50);
        assertThat(ana.sent).allSatisfy(datagram -> {
            assertThat(datagram.length).isLessThanOrEqualTo(1200);
            assertThat(new String(datagram, StandardCharsets.ISO_8859_1)).doesNotContain("secret", "run1");
        });
    }

    @Property(seed = "1", tries = 30)
    void keptMessagesArriveExactlyOnceThroughLossReorderingAndDuplicates(@ForAll long seed) {
        Network wild = new Network(0);
        Member one = new Member(wild, 1, 0);
        Member other = new Member(wild, 2, 0);
        SplittableRandom random = new SplittableRandom(seed);
        Link link = LINK.plus(Link.jittery(15 * MILLISECOND, random)).plus(Link.lossy(0.45, random));
        Member.wire(one, other, link, link);
        Member.wire(one, other, link, link);
        one.start(Member.KEY, 1, other.address);
        other.start(Member.KEY, 2);
        List<String> said = IntStream.range(0, 100).mapToObj(i -> "m" + i).toList();
        for (int i = 0; i < said.size(); i++) {
            String text = said.get(i);
            wild.at(3 * SECOND + i * 30 * MILLISECOND, () -> one.say(text, true));
        }
        wild.runUntil(8 * SECOND);
        assertThat(other.messages).containsExactlyInAnyOrderElementsOf(said);
    }

    @Test
    void aReplayIsNotDeliveredAgain() {
        meet(LINK);
        ana.say("once", true);
        run(SECOND);
        long before = ben.room.counters().repeated();
        List.copyOf(ana.sent).forEach(datagram -> ben.host.receive(datagram, ana.address));
        assertThat(ben.messages).containsExactly("once");
        // The newest may still be on its way, and so be no replay.
        assertThat(ben.room.counters().repeated() - before).isGreaterThanOrEqualTo(ana.sent.size() - 1);
    }

    @Test
    void aRecordedRunCannotBePlayedToALaterOne() {
        meet(LINK);
        ana.say("yesterday", true);
        run(SECOND);
        ana.host.run(null);
        run(SECOND);
        ben.events.clear();
        ben.messages.clear();
        ben.start(Member.KEY, 3);
        for (byte[] datagram : ana.sent) {
            ben.host.receive(datagram, ana.address);
            run(50 * MILLISECOND);
        }
        assertThat(ben.events).isEmpty();
        assertThat(ben.messages).isEmpty();
    }

    @Test
    void aLivePeersOldPacketsCannotBePlayedToARestartedListener() {
        meet(LINK);
        ana.say("earlier", true);
        run(SECOND);
        List<byte[]> recording = List.copyOf(ana.sent);
        ben.messages.clear();
        ben.start(Member.KEY, 3);
        run(SECOND);
        recording.forEach(datagram -> ben.host.receive(datagram, ana.address));
        ana.say("now", false);
        run(SECOND);
        assertThat(ben.messages).containsExactly("now");
    }

    @Test
    void changingAnyByteSpoilsADatagram() {
        meet(LINK);
        ana.host.unwire(ben.address);
        ana.say("exact", false);
        run(1);
        byte[] whole = ana.sent.get(ana.sent.size() - 1);
        for (int i = 0; i < whole.length; i++) {
            byte[] spoilt = whole.clone();
            spoilt[i] ^= 1;
            ben.host.receive(spoilt, ana.address);
            ben.host.receive(Arrays.copyOf(whole, i), ana.address);
        }
        assertThat(ben.messages).isEmpty();
        assertThat(ben.room.counters().malformed()).isGreaterThan(whole.length);
        ben.host.receive(whole, ana.address);
        assertThat(ben.messages).containsExactly("exact");
    }

    @Test
    void aRestartedPeerIsHeardAgain() {
        meet(LINK);
        ana.start(Member.KEY, 9, ben.address);
        run(400 * MILLISECOND);
        ana.say("back", false);
        run(3 * SECOND);
        assertThat(ben.messages).containsExactly("back");
        assertThat(ben.events).containsExactly("run1 present", "run9 present", "run1 silent");
    }

    @Test
    void anOutageIsReportedAndHeals() {
        meet(LINK);
        ana.host.unwire(ben.address);
        ben.host.unwire(ana.address);
        run(Room.SILENCE_NANOS - 2 * Room.HEARTBEAT_NANOS);
        assertThat(ben.events).containsExactly("run1 present");
        run(5 * 60 * SECOND);
        assertThat(ben.events).containsExactly("run1 present", "run1 silent");
        Member.wire(ana, ben, LINK, LINK);
        run(SECOND);
        assertThat(ben.events).endsWith("run1 present");
    }

    @Test
    void aGoodbyeIsHeardAtOnce() {
        meet(LINK);
        ana.room.leave(ana.host.nowLocalNanos());
        run(41 * MILLISECOND);
        assertThat(ben.events).containsExactly("run1 present", "run1 left");
    }

    @Test
    void aWrongPassphraseIsNamedOnBothSidesAndNothingPasses() {
        Member.wire(ana, ben, LINK, LINK);
        ana.start(Member.KEY, 1, ben.address);
        ben.start(RoomKey.random(new SplittableRandom(8)), 2, ana.address);
        run(SECOND);
        ana.say("private", true);
        run(20 * SECOND);
        assertThat(ben.messages).isEmpty();
        assertThat(ben.events).isEmpty();
        assertThat(ana.notices).singleElement().asString().contains("localhost:2", "passphrase", "Check");
        assertThat(ben.notices).singleElement().asString().contains("localhost:1", "passphrase");
    }

    @Test
    void aSilentPeerIsNamedAfterFourSeconds() {
        ana.start(Member.KEY, 1, ben.address);
        run(Diagnosis.PATIENCE_NANOS - 1);
        assertThat(ana.notices).isEmpty();
        run(20 * SECOND);
        assertThat(ana.notices).singleElement().asString().contains("Nothing has arrived from localhost:2", "firewall");
    }

    @Test
    void aLinkThatWorksOneWayIsNamed() {
        Member.wire(ana, ben, LINK, Link.steady(Nanos.NEVER));
        ana.start(Member.KEY, 1, ben.address);
        ben.start(Member.KEY, 2, ana.address);
        run(10 * SECOND);
        assertThat(ben.events).isEmpty();
        assertThat(ben.notices).singleElement().asString().contains("ours do not reach them");
    }

    @Test
    void callingOneselfIsNamed() {
        ana.host.wire(ana.address, ana.host, ana.address, LINK);
        ana.start(Member.KEY, 1, ana.address);
        run(10 * SECOND);
        assertThat(ana.notices).singleElement().asString().contains("this bridge itself");
    }

    @Test
    void aLaterProtocolVersionIsNamed() {
        meet(LINK);
        byte[] later = ana.sent.get(0).clone();
        later[2] = 2;
        ben.host.receive(later, Host.address(5));
        assertThat(ben.notices).singleElement().asString().contains("another version");
    }
}
