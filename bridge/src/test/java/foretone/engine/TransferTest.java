package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.transfer.SharedFile;
import foretone.music.Input;
import foretone.sim.Link;
import foretone.sim.Network;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TransferTest {
    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);

    private static SharedFile file(String name, int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        return new SharedFile(name, content);
    }

    /** An uplink that sends one packet at a time, and queues the rest. */
    private static Link bottleneck(long packetNanos) {
        long[] freeNanos = {0};
        return sentNanos -> {
            freeNanos[0] = Math.max(freeNanos[0], sentNanos) + packetNanos;
            return freeNanos[0] - sentNanos + 30 * MILLISECOND;
        };
    }

    @Property(seed = "1", tries = 10)
    void filesArriveWholeAndOnceThroughHeavyLossAlsoForALatecomer(
            @ForAll long seed, @ForAll @IntRange(max = 60_000) int size) {
        TransferTest room = new TransferTest();
        SplittableRandom random = new SplittableRandom(seed);
        room.ana.calls(
                room.ben,
                Link.steady(60 * MILLISECOND)
                        .plus(Link.jittery(10 * MILLISECOND, random))
                        .plus(Link.lossy(0.3, random)));
        List<SharedFile> files = List.of(file("score.mid", size), file("empty", 0), file("\u0927.txt", 1024));
        room.ana.start(null);
        files.forEach(room.ana.bridge.transfers()::offer);
        room.network.runUntil(10 * SECOND);
        room.ben.start(null);
        room.ben.bridge.transfers().startFetching();
        room.network.runUntil(70 * SECOND);
        assertThat(room.ben.files)
                .usingRecursiveFieldByFieldElementComparator()
                .containsExactlyInAnyOrderElementsOf(files);
    }

    @Test
    void theLargestFileCrossesAGoodLinkInAMinute() {
        ana.calls(ben, Link.steady(40 * MILLISECOND));
        ana.start(null);
        ben.start(null);
        ana.bridge.transfers().offer(file("kit", SharedFile.MAX_BYTES));
        network.runUntil(10 * SECOND);
        assertThat(ben.files).as("before it is asked to fetch").isEmpty();
        ben.bridge.transfers().startFetching();
        network.runUntil(70 * SECOND);
        assertThat(ben.files.get(0).content())
                .isEqualTo(file("kit", SharedFile.MAX_BYTES).content());
    }

    @Test
    void onAThinUplinkNotesWaitBehindTwoPacketsAtMost() {
        long packetNanos = 4 * MILLISECOND;
        ana.host.wire(ben.address, ben.host, ana.address, bottleneck(packetNanos));
        ben.host.wire(ana.address, ana.host, ben.address, Link.steady(34 * MILLISECOND));
        ana.peers.add(ben.address);
        Part thru = Musician.part("thru");
        ana.start(thru);
        ben.start(null);
        ben.bridge.transfers().startFetching();
        network.runUntil(5 * SECOND);
        List<Input> take = thru.instrument().generatedTake(1, 60);
        ana.play(take);
        network.runUntil(70 * SECOND);
        ana.bridge.transfers().offer(file("big", 2 << 20));
        ana.play(take);
        network.runUntil(135 * SECOND);
        List<Long> played = ana.onsets("Ana");
        List<Long> heard = ben.onsets("Ana");
        int half = played.size() / 2;
        long worstWithout = IntStream.range(0, half)
                .mapToLong(i -> heard.get(i) - played.get(i))
                .max()
                .orElseThrow();
        long worstWith = IntStream.range(half, 2 * half)
                .mapToLong(i -> heard.get(i) - played.get(i))
                .max()
                .orElseThrow();
        assertThat(worstWith - worstWithout).isLessThanOrEqualTo(2 * packetNanos);
        network.runUntil(300 * SECOND);
        assertThat(ben.files).hasSize(1);
    }
}
