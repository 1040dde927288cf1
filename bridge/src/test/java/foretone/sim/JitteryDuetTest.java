package foretone.sim;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.engine.TimingTally;
import foretone.music.Nanos;
import foretone.playout.LateRule;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JitteryDuetTest {
    /** The median delay says "short", but real notes would wait for the slowest packets. */
    @Test
    void aShortButJitteryLinkIsStillPredicted() {
        Part duet = Part.demo(Instruments.named("duet").orElseThrow());
        Link link =
                Link.steady(30 * Nanos.MILLISECOND).plus(Link.jittery(20 * Nanos.MILLISECOND, new SplittableRandom(1)));
        Simulation.Result result = Simulation.run(
                duet, duet.instrument().generatedTake(1, 30), List.of(new Simulation.Route(link, link)), LateRule.PLAY);
        TimingTally tally = new TimingTally(result.outcomes().size());
        result.outcomes().forEach(outcome -> tally.add(outcome.errorNanos()));
        assertThat(tally.timing().medianErrorMillis()).isLessThan(25);
    }
}
