package foretone.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReplayWindowTest {
    @Test
    void theEdgesOfTheWindow() {
        ReplayWindow window = new ReplayWindow(10);
        assertThat(window.accept(9)).isFalse();
        assertThat(window.accept(-1)).isFalse();
        assertThat(window.accept(10_000)).isTrue();
        assertThat(window.accept(10_000 - ReplayWindow.SIZE)).isFalse();
        assertThat(window.accept(10_001 - ReplayWindow.SIZE)).isTrue();
        assertThat(window.accept(Long.MAX_VALUE)).isTrue();
        assertThat(window.accept(Long.MAX_VALUE)).isFalse();
    }

    @Property(seed = "1")
    void agreesWithASetOfEverythingSeen(@ForAll long seed) {
        Random random = new Random(seed);
        ReplayWindow window = new ReplayWindow(0);
        Set<Long> seen = new HashSet<>();
        long highest = 0;
        for (int i = 0; i < 500; i++) {
            long number = Math.max(
                    0, highest + (random.nextInt(20) == 0 ? random.nextInt(-6000, 6000) : random.nextInt(-9, 5)));
            assertThat(window.accept(number)).isEqualTo(highest - number < ReplayWindow.SIZE && seen.add(number));
            highest = Math.max(highest, number);
        }
    }
}
