package foretone.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.music.Nanos;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BurstyLinkTest {
    @Test
    void lossHasItsShareAndComesInSpellsOfTheMeanLength() {
        Link link = new BurstyLink(0.2, 100 * Nanos.MILLISECOND, new SplittableRandom(1));
        int lost = 0;
        int spells = 0;
        boolean wasLost = false;
        for (long millis = 0; millis < 1_000_000; millis++) {
            boolean isLost = link.delayNanos(millis * Nanos.MILLISECOND) == Nanos.NEVER;
            lost += isLost ? 1 : 0;
            spells += isLost && !wasLost ? 1 : 0;
            wasLost = isLost;
        }
        assertThat(lost).isCloseTo(200_000, within(15_000));
        assertThat(lost / spells).isCloseTo(100, within(8));
    }
}
