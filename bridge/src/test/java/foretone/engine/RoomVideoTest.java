package foretone.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.media.video.Flow;
import foretone.music.Nanos;
import foretone.room.Errands;
import foretone.room.Relay;
import foretone.room.RelayLimits;
import foretone.room.StreamKind;
import foretone.sim.Host;
import foretone.sim.Network;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Three players at a relay: who gets whose layers, and when a key frame is made. */
class RoomVideoTest {
    private static final int KIND_OFFSET = 3;
    private static final int SENDER_OFFSET = 12;

    private record Copy(long senderId, int kind, InetSocketAddress to) {}

    private final Network network = new Network(0);
    private final Viewer ana = new Viewer(network, "Ana", 1);
    private final Viewer bo = new Viewer(network, "Bo", 2);
    private final Viewer cy = new Viewer(network, "Cy", 3);
    private final Set<Copy> forwarded = new HashSet<>();
    private StreamKind lostKind = StreamKind.EVENTS;
    private int lossesOwed;
    private long delayNanos = 10 * Nanos.MILLISECOND;

    @BeforeEach
    void meet() {
        Host host = network.addHost(0, 0);
        InetSocketAddress address = Host.address(99);
        host.run(new Relay(RelayLimits.DEFAULT, null, new SplittableRandom(1), Errands.INLINE, (datagram, to) -> {
            ByteBuffer header = datagram.slice();
            int kind = header.get(KIND_OFFSET) - 64;
            forwarded.add(new Copy(header.getLong(SENDER_OFFSET), kind, to));
            if (kind != lostKind.code() || lossesOwed-- <= 0) {
                host.send(datagram, to);
            }
        }));
        for (Viewer viewer : List.of(ana, bo, cy)) {
            viewer.musician.relays.add(address);
            viewer.musician.host.wire(address, host, viewer.musician.address, sentNanos -> delayNanos);
            host.wire(viewer.musician.address, viewer.musician.host, address, sentNanos -> delayNanos);
            viewer.musician.start(null);
        }
        pass(3);
    }

    private void pass(double seconds) {
        network.runUntil(network.nowNanos() + Nanos.ofSeconds(seconds));
    }

    private List<StreamKind> layersForwarded(Viewer from, Viewer to) {
        long senderId = from.musician.bridge.media().ownId();
        return List.of(StreamKind.VIDEO_BASE, StreamKind.VIDEO_ENHANCEMENT).stream()
                .filter(kind -> forwarded.contains(new Copy(senderId, kind.code(), to.musician.address)))
                .toList();
    }

    @Test
    void theRelayForwardsOnlyTheLayersChosenOfEachSender() {
        List.of(ana, bo, cy).forEach(viewer -> viewer.use(true, true));
        pass(1);
        bo.musician.osc("/foretone/player/video", "ana", 1);
        cy.musician.osc("/foretone/player/video", "Bo", 0);
        pass(1);
        forwarded.clear();
        List.of(bo, cy).forEach(viewer -> viewer.seen.clear());
        pass(10);
        assertThat(layersForwarded(ana, bo)).containsExactly(StreamKind.VIDEO_BASE);
        assertThat(layersForwarded(bo, cy)).isEmpty();
        assertThat(List.of(layersForwarded(ana, cy), layersForwarded(cy, bo), layersForwarded(bo, ana)))
                .allSatisfy(layers -> assertThat(layers).hasSize(2));
        assertThat(List.of(bo.frames("Ana", true), cy.frames("Ana", true), cy.frames("Ana", false)))
                .allSatisfy(count -> assertThat(count).isBetween(148L, 152L));
        assertThat(bo.seen).noneMatch(Viewer.Seen::isKey);
        assertThat(bo.musician.bridge.video().control().state().rows())
                .containsExactly(List.of("Ana", 1), List.of("Cy", 2));
    }

    @Test
    void nothingIsSentWhileNoPageWatches() {
        ana.use(true, true);
        pass(2);
        assertThat(ana.status.own().flow()).isEqualTo(Flow.UNWATCHED);
        bo.use(true, false);
        pass(2);
        assertThat(bo.seen).isNotEmpty();
        bo.use(false, false);
        pass(1);
        assertThat(ana.status.own().flow()).isEqualTo(Flow.UNWATCHED);
        ana.use(true, false);
        pass(0.3);
        assertThat(bo.status.others()).isEmpty();
    }

    @Test
    void aLateJoinerAndALostBasePacketEachCostOneKeyFrameAndALostEnhancementPacketNone() {
        ana.use(false, true);
        bo.use(true, false);
        pass(5);
        int before = ana.keyFrames;
        cy.use(true, false);
        pass(0.7);
        assertThat(cy.seen).first().matches(Viewer.Seen::isKey);
        lose(StreamKind.VIDEO_ENHANCEMENT);
        assertThat(ana.keyFrames).isEqualTo(before + 1);
        lose(StreamKind.VIDEO_BASE);
        assertThat(ana.keyFrames).isEqualTo(before + 2);
        assertThat(List.of(bo, cy))
                .noneMatch(viewer -> viewer.status.others().get(0).needsKey());
    }

    @Test
    void endlessRequestsGetAKeyFrameASecond() {
        ana.use(false, true);
        List.of(bo, cy).forEach(viewer -> viewer.use(true, false));
        pass(3);
        int before = ana.keyFrames;
        for (int i = 0; i < 1000; i++) {
            List.of(bo, cy).forEach(viewer -> viewer.musician.bridge.video().askForKey("Ana"));
            pass(0.01);
        }
        assertThat(ana.keyFrames - before).isBetween(7, 10);
    }

    @Test
    void aRouteThatWasQuickerLongAgoIsNotTakenForAQueue() {
        delayNanos = 40 * Nanos.MILLISECOND;
        pass(60);
        ana.use(false, true);
        bo.use(true, false);
        pass(10);
        assertThat(bo.frames("Ana", true) + bo.frames("Ana", false)).isGreaterThan(280);
    }

    private void lose(StreamKind kind) {
        lostKind = kind;
        lossesOwed = 1;
        pass(3);
        assertThat(lossesOwed).isNegative();
    }
}
