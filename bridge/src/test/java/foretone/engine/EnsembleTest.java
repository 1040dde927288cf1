package foretone.engine;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.sim.Link;
import foretone.sim.Network;
import foretone.testing.Etude;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop closed: two players who each adapt to what they hear of the other. */
class EnsembleTest {
    private static final double BEAT_SECONDS = 0.6;
    private static final long END_NANOS = 180 * Nanos.SECOND;

    /** Corrects phase and period by shares of each asynchrony, and is drawn a little to the tempo that they mean. */
    private static final class Pianist {
        private static final double PHASE_SHARE = 0.25;
        private static final double PERIOD_SHARE = 0.03;
        private static final double INTENTION = 0.03;
        private static final double MOTOR_SECONDS = 0.01;

        final List<Long> onsets = new ArrayList<>();
        private final Network network;
        private final Musician self;
        private final String partner;
        private final Etude etude;
        private final SplittableRandom random;
        private double periodSeconds = BEAT_SECONDS;

        Pianist(Network network, Musician self, String partner, Etude etude) {
            this.network = network;
            this.self = self;
            this.partner = partner;
            this.etude = etude;
            random = new SplittableRandom(partner.hashCode());
            network.at(0, this::strike);
        }

        double lastMinuteBpm() {
            List<Long> late = onsets.stream()
                    .filter(nanos -> nanos > END_NANOS - 60 * Nanos.SECOND)
                    .toList();
            return 60 * (late.size() - 1) / Nanos.toSeconds(late.get(late.size() - 1) - late.get(0));
        }

        private void strike() {
            int pitch = etude.pitches().get(onsets.size());
            long struckNanos = network.nowNanos();
            onsets.add(struckNanos);
            self.midi(Midi.NOTE_ON, pitch, 70);
            network.at(struckNanos + Nanos.ofMillis(350), () -> {
                self.midi(Midi.NOTE_OFF, pitch, 64);
                listen(struckNanos);
            });
        }

        private void listen(long struckNanos) {
            double asynchrony = self.onsets(partner).stream()
                    .mapToDouble(nanos -> Nanos.toSeconds(nanos - struckNanos))
                    .filter(seconds -> seconds > -0.25)
                    .findFirst()
                    .orElse(0);
            periodSeconds += PERIOD_SHARE * asynchrony + INTENTION * (BEAT_SECONDS - periodSeconds);
            double seconds = periodSeconds + PHASE_SHARE * asynchrony + MOTOR_SECONDS * random.nextGaussian();
            network.at(struckNanos + Nanos.ofSeconds(seconds), this::strike);
        }
    }

    private static List<Pianist> play(boolean isDuet, int delayMillis) {
        Network network = new Network(-30 * Nanos.SECOND);
        Musician ana = new Musician(network, "Ana", 1);
        Musician ben = new Musician(network, "Ben", 2);
        Etude primo = Etude.of(1, 400, 66);
        Etude secondo = Etude.of(2, 400, 36);
        ana.calls(ben, Link.steady(Nanos.ofMillis(delayMillis)));
        ana.start(isDuet ? primo.part() : Musician.part("thru"));
        ben.start(isDuet ? secondo.part() : Musician.part("thru"));
        List<Pianist> both =
                List.of(new Pianist(network, ana, "Ben", primo), new Pianist(network, ben, "Ana", secondo));
        network.runUntil(END_NANOS);
        return both;
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 250})
    void aDuetKeepsItsTempoWherePlainForwardingDrags(int delayMillis) {
        List<Pianist> duet = play(true, delayMillis);
        assertThat(duet)
                .allSatisfy(pianist -> assertThat(pianist.lastMinuteBpm()).isBetween(98.0, 102.0));
        assertThat(Math.abs(duet.get(0).onsets.get(280) - duet.get(1).onsets.get(280)))
                .isLessThan(Nanos.ofMillis(50));
        assertThat(play(false, delayMillis))
                .allSatisfy(pianist -> assertThat(pianist.lastMinuteBpm()).isLessThan(88));
    }
}
