package foretone.room;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.sim.Link;
import foretone.sim.Network;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeerClockTest {
    private final Network network = new Network(0);
    private final Member ana = new Member(network, 1, 0);
    private final Member ben = new Member(network, 2, 100);

    private void meet(Link out, Link back) {
        ana.keepsSent = false;
        ben.keepsSent = false;
        Member.wire(ana, ben, out, back);
        ana.start(Member.KEY, 1, ben.address);
        ben.start(Member.KEY, 2);
    }

    private double worstErrorMillis(long fromNanos, long toNanos) {
        double worst = 0;
        for (long nanos = fromNanos; nanos <= toNanos; nanos += SECOND) {
            network.runUntil(nanos);
            worst = Math.max(worst, Math.max(Math.abs(ana.clockErrorMillis(ben)), Math.abs(ben.clockErrorMillis(ana))));
        }
        return worst;
    }

    @Test
    void eightHoursOfDriftJitterAndLossStayWithinAMillisecond() {
        SplittableRandom random = new SplittableRandom(1);
        Link link = Link.steady(60 * MILLISECOND)
                .plus(Link.jittery(5 * MILLISECOND, random))
                .plus(Link.lossy(0.05, random));
        meet(link, link);
        assertThat(worstErrorMillis(5 * SECOND, 8 * 3600 * SECOND)).isLessThan(1);
    }

    @Test
    void aRouteThatGetsLongerOrQueuesOneWayDoesNotMoveTheClock() {
        Link longer = sentNanos -> (sentNanos < 100 * SECOND ? 30 : 70) * MILLISECOND;
        Link queue = sentNanos -> sentNanos > 400 * SECOND && sentNanos < 460 * SECOND ? 80 * MILLISECOND : 0;
        meet(longer.plus(queue), longer);
        assertThat(worstErrorMillis(5 * SECOND, 900 * SECOND)).isLessThan(1);
    }

    @Test
    void aBadFirstEstimateIsSlewedAwayWithoutAStep() {
        Link slowStart = sentNanos -> (sentNanos < 500 * MILLISECOND ? 70 : 30) * MILLISECOND;
        meet(slowStart, Link.steady(30 * MILLISECOND));
        network.runUntil(400 * MILLISECOND);
        double before = ana.clockErrorMillis(ben);
        assertThat(Math.abs(before)).isCloseTo(20, within(0.1));
        for (long nanos = 500 * MILLISECOND; nanos < 5 * SECOND; nanos += 100 * MILLISECOND) {
            network.runUntil(nanos);
            assertThat(ana.clockErrorMillis(ben)).isCloseTo(before, within(5.1));
            before = ana.clockErrorMillis(ben);
        }
        assertThat(before).isCloseTo(0, within(0.2));
    }

    @Test
    void anAsymmetricRouteLeavesHalfItsAsymmetry() {
        meet(Link.steady(50 * MILLISECOND), Link.steady(30 * MILLISECOND));
        assertThat(worstErrorMillis(30 * SECOND, 31 * SECOND)).isCloseTo(10, within(0.2));
    }

    @Test
    void trustedWallClocksRemoveTheAsymmetry() {
        ana.wall = () -> network.nowNanos() - ana.host.nowLocalNanos();
        ben.wall = () -> network.nowNanos() - ben.host.nowLocalNanos();
        meet(Link.steady(50 * MILLISECOND), Link.steady(30 * MILLISECOND));
        assertThat(worstErrorMillis(10 * SECOND, 31 * SECOND)).isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(longs = {-30, 30})
    void aClockThatStoodStillDuringSleepIsFoundAgain(long jumpSeconds) {
        PeerClock clock = new PeerClock();
        long offsetNanos = 0;
        for (long nanos = 0; nanos < 20 * SECOND; nanos += 100 * MILLISECOND) {
            offsetNanos = 500 * SECOND + (nanos < 19 * SECOND ? 0 : jumpSeconds * SECOND);
            clock.onInbound(nanos - 20 * MILLISECOND + offsetNanos, nanos);
            clock.onOutbound(nanos - 50 * MILLISECOND, nanos - 30 * MILLISECOND + offsetNanos, nanos);
        }
        assertThat(clock.toLocalNanos(offsetNanos)).isCloseTo(0, within(MILLISECOND));
    }
}
