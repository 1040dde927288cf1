package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.sim.Link;
import foretone.sim.Network;
import foretone.testing.Ear;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClickTest {
    private static final int POSITION = 0xF2;
    private static final int CLOCK = 0xF8;
    private static final int START = 0xFA;
    private static final int CONTINUE = 0xFB;
    private static final int STOP = 0xFC;

    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);
    private final Musician cai = new Musician(network, "Cai", 4);

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    /** Ana and Cai hear each other only through Ben. */
    private void meet(Link trouble) {
        ana.calls(ben, Link.steady(80 * MILLISECOND).plus(trouble));
        cai.calls(ben, Link.steady(30 * MILLISECOND).plus(trouble));
        Stream.of(ana, ben, cai).forEach(musician -> musician.start(null));
        run(8 * SECOND);
    }

    /** What a sequencer makes of it: the true time of each tick, by its number in the song. */
    private static TreeMap<Long, Long> ticks(Musician musician) {
        TreeMap<Long, Long> ticks = new TreeMap<>();
        long tick = 0;
        boolean isPlaying = false;
        for (Ear.Sync sync : musician.ear.syncs) {
            switch (sync.status()) {
                case POSITION -> tick = 6L * sync.value();
                case START -> {
                    tick = 0;
                    isPlaying = true;
                }
                case CONTINUE -> isPlaying = true;
                case STOP -> isPlaying = false;
                default -> {
                    assertThat(isPlaying).isTrue();
                    ticks.put(tick++, musician.host.toTrueNanos(sync.atNanos()));
                }
            }
        }
        return ticks;
    }

    private static void assertInPhase(Musician one, Musician other) {
        TreeMap<Long, Long> theirs = ticks(other);
        TreeMap<Long, Long> common = ticks(one);
        common.keySet().retainAll(theirs.keySet());
        assertThat(common).hasSizeGreaterThan(48);
        common.forEach((tick, nanos) ->
                assertThat(nanos).as("tick %d", tick).isCloseTo(theirs.get(tick), within(MILLISECOND)));
    }

    private static List<Integer> transport(Musician musician) {
        return musician.ear.syncs.stream()
                .map(Ear.Sync::status)
                .filter(status -> status != CLOCK)
                .toList();
    }

    @Test
    void anyoneStartsRetemposAndStopsItInPhaseEverywhere() {
        SplittableRandom random = new SplittableRandom(1);
        meet(Link.jittery(2 * MILLISECOND, random).plus(Link.lossy(0.2, random)));
        ana.osc("/foretone/click/tempo", 100f);
        ana.osc("/foretone/click/meter", 3);
        ana.osc("/foretone/click/start", 1f);
        ana.osc("/foretone/click/start", 0f);
        run(600 * SECOND);
        cai.osc("/foretone/click/tempo", 150f);
        run(20 * SECOND);
        ben.osc("/foretone/click/stop");
        run(5 * SECOND);
        TreeMap<Long, Long> ticks = ticks(ben);
        for (Musician musician : List.of(ana, cai)) {
            assertInPhase(musician, ben);
            assertThat(ticks(musician).keySet()).isEqualTo(ticks.keySet());
            assertThat(transport(musician)).containsExactly(POSITION, START, STOP);
            assertThat(musician.ear.to("/foretone/beat"))
                    .startsWith(List.of(1, 1, 100f), List.of(1, 2, 100f), List.of(1, 3, 100f), List.of(2, 1, 100f));
            assertThat(musician.ear.to("/foretone/click"))
                    .containsExactly(List.of(1, 100f, 3), List.of(1, 150f, 3), List.of(0, 150f, 3));
        }
        assertThat(ticks.get(240L) - ticks.get(0L)).isCloseTo(6 * SECOND, within(MILLISECOND));
        assertThat(ticks.get(ticks.lastKey()) - ticks.get(ticks.lastKey() - 240))
                .isCloseTo(4 * SECOND, within(MILLISECOND));
    }

    @Test
    void aLatecomerJoinsAtTheRightSongPositionAndTheirOfferYields() {
        meet(Link.steady(0));
        cai.host.run(null);
        ana.osc("/foretone/click/offer", 90f);
        run(30 * SECOND);
        cai.start(null);
        cai.osc("/foretone/click/offer", 200f);
        run(10 * SECOND);
        assertThat(transport(cai)).containsExactly(POSITION, CONTINUE);
        assertThat(ticks(cai).firstKey()).isGreaterThan(900);
        assertInPhase(cai, ana);
        assertThat(cai.ear.to("/foretone/click")).containsExactly(List.of(1, 90f, 4));
    }

    @Test
    void anOfferStartsAClickThatOnlyHasATempo() {
        meet(Link.steady(0));
        ana.osc("/foretone/click/tempo", 88f);
        ben.osc("/foretone/click/offer", 100f);
        run(5 * SECOND);
        assertThat(cai.ear.to("/foretone/click")).containsExactly(List.of(0, 88f, 4), List.of(1, 88f, 4));
    }

    @Test
    void itRunsOnInPhaseWhenItsKeeperLeaves() {
        meet(Link.steady(0));
        ana.osc("/foretone/click/start");
        run(10 * SECOND);
        ana.bridge.close(ana.host.nowLocalNanos());
        run(600 * SECOND);
        assertThat(transport(ana)).containsExactly(POSITION, START, STOP);
        assertThat(transport(ben)).containsExactly(POSITION, START);
        assertThat(ticks(cai).lastKey()).isGreaterThan(29_000);
        assertInPhase(cai, ben);
    }

    @Test
    void aTrimAndALagMoveTheClickWithTheNotes() {
        ben.ear.trimNanos = 10 * MILLISECOND;
        meet(Link.steady(0));
        cai.osc("/foretone/lag", 20);
        ana.osc("/foretone/click/start");
        run(3 * SECOND);
        assertThat(ticks(ben).get(0L) - ticks(ana).get(0L)).isCloseTo(-10 * MILLISECOND, within(MILLISECOND / 5));
        assertThat(ticks(cai).get(0L) - ticks(ana).get(0L)).isCloseTo(20 * MILLISECOND, within(MILLISECOND / 5));
    }

    @Property(seed = "1", tries = 30)
    void afterAnyTugOfWarEveryoneAgrees(@ForAll long seed) {
        ClickTest room = new ClickTest();
        SplittableRandom random = new SplittableRandom(seed);
        room.meet(Link.lossy(0.1, random));
        List<Musician> band = List.of(room.ana, room.ben, room.cai);
        for (int i = 0; i < 20; i++) {
            Musician musician = band.get(random.nextInt(3));
            switch (random.nextInt(4)) {
                case 0 -> musician.osc("/foretone/click/start");
                case 1 -> musician.osc("/foretone/click/stop");
                default -> musician.osc("/foretone/click/tempo", random.nextInt(40, 240));
            }
            room.run(random.nextLong(400 * MILLISECOND));
        }
        room.run(3 * SECOND);
        band.forEach(musician -> musician.osc("/foretone/click/start"));
        room.run(10 * SECOND);
        long fromNanos = room.network.nowNanos() - 5 * SECOND;
        TreeMap<Long, Long> bens = ticks(room.ben);
        for (Musician musician : List.of(room.ana, room.cai)) {
            TreeMap<Long, Long> recent = ticks(musician);
            recent.values().removeIf(nanos -> nanos < fromNanos || nanos > fromNanos + 4 * SECOND);
            assertThat(recent).isNotEmpty();
            recent.forEach((tick, nanos) -> assertThat(bens.get(tick)).isCloseTo(nanos, within(MILLISECOND)));
        }
    }
}
