package foretone.engine;

import static foretone.music.Nanos.MILLISECOND;
import static foretone.music.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import foretone.music.Height;
import foretone.music.Input;
import foretone.room.Room;
import foretone.sim.Link;
import foretone.sim.Network;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BridgeTest {
    private static final Part MALLET = Musician.part("mallet");
    private static final Part RINGING = Musician.part("mallet", "--note-length", "5000");

    private final Network network = new Network(0);
    private final Musician ana = new Musician(network, "Ana", 1);
    private final Musician ben = new Musician(network, "Ben", 2);

    private static List<Input> take(long seed, double seconds) {
        return MALLET.instrument().generatedTake(seed, seconds);
    }

    private void run(long nanos) {
        network.runUntil(network.nowNanos() + nanos);
    }

    private void meet(Part anas, Part bens) {
        ana.calls(ben, Link.steady(60 * MILLISECOND));
        ana.start(anas);
        ben.start(bens);
        run(2 * SECOND);
    }

    private void ringANote() {
        meet(RINGING, null);
        ana.play(take(1, 4));
        run(4500 * MILLISECOND);
        assertThat(ben.ear.sounding).isNotEmpty();
    }

    @Test
    void bothPlayAtOnceAndBothKnowTheRealError() {
        meet(MALLET, Musician.part("mallet", "--channel", "2"));
        ana.play(take(1, 30));
        ben.play(take(2, 30));
        run(35 * SECOND);
        for (Musician[] pair : new Musician[][] {{ana, ben}, {ben, ana}}) {
            Timing told = pair[0].status().others().get(0).heardThere();
            Timing heard = pair[1].status().others().get(0).heardHere();
            assertThat(heard.played())
                    .isEqualTo(pair[0].status().own().heardHere().played())
                    .isGreaterThan(30);
            assertThat(heard.idealPercent()).isGreaterThan(80);
            assertThat(told.ideal()).isEqualTo(heard.ideal());
            assertThat(told.medianErrorMillis()).isCloseTo(heard.medianErrorMillis(), within(0.002));
            assertThat(pair[1].onsets(pair[0].name)).hasSize((int) (heard.played() + heard.falseNotes()));
            assertThat(pair[0].ear.to("/foretone/timing"))
                    .anyMatch(row -> row.get(1).equals(pair[1].name));
            assertThat(pair[0].ear.sounding).isEmpty();
        }
    }

    @Test
    void heightsByOscSoundUnderThePlayersOwnNameToo() {
        meet(MALLET, null);
        long startNanos = network.nowNanos();
        for (Input input : take(1, 10)) {
            network.runUntil(startNanos + input.timeNanos());
            ana.osc("/foretone/mallet/height", 0L, ((Height) input).height());
        }
        run(SECOND);
        assertThat(ana.onsets("Ana")).hasSizeGreaterThan(5);
        assertThat(ben.onsets("Ana").size()).isCloseTo(ana.onsets("Ana").size(), within(2));
        assertThat(ben.ear.of("predict", "Ana"))
                .hasSizeGreaterThan(ben.onsets("Ana").size());
    }

    @Test
    void aTrimSendsNotesThatMuchEarlier() {
        ben.ear.trimNanos = 15 * MILLISECOND;
        ana.calls(ben, Link.steady(10 * MILLISECOND));
        ana.start(MALLET);
        ben.start(null);
        run(2 * SECOND);
        ana.play(take(1, 20));
        run(22 * SECOND);
        List<Long> own = ana.onsets("Ana");
        long[] gaps = ben.onsets("Ana").stream()
                .mapToLong(far -> own.stream()
                        .map(near -> far - near)
                        .min(Comparator.comparing(Math::abs))
                        .orElseThrow())
                .sorted()
                .toArray();
        assertThat(gaps[gaps.length / 2]).isCloseTo(-15 * MILLISECOND, within(4 * MILLISECOND));
    }

    @Test
    void aVanishedPeersNotesAreReleased() {
        ringANote();
        ana.host.run(null);
        run(Room.SILENCE_NANOS + 200 * MILLISECOND);
        assertThat(ben.ear.sounding).isEmpty();
        assertThat(ben.notices).last().asString().startsWith("Ana has gone silent");
        assertThat(ben.status().others()).isEmpty();
    }

    @Test
    void closingReleasesNotesOnBothSides() {
        ringANote();
        ana.bridge.close(ana.host.nowLocalNanos());
        assertThat(ana.ear.sounding).isEmpty();
        run(61 * MILLISECOND);
        assertThat(ben.ear.sounding).isEmpty();
        assertThat(ben.notices).last().isEqualTo("Ana has left.");
    }

    @Test
    void panicActsOnThePressAlone() {
        ringANote();
        ben.osc("/foretone/panic", 0f);
        ben.osc("/foretone/panic/z", 1f);
        assertThat(ben.ear.sounding).isNotEmpty();
        ben.osc("/foretone/panic", 1f);
        assertThat(ben.ear.sounding).isEmpty();
    }

    @Test
    void aRestartedPlayerKeepsTheirNameAndIsHeard() {
        ringANote();
        ana.host.run(null);
        run(600 * MILLISECOND);
        ana.ear.sounding.clear();
        ana.start(MALLET);
        run(SECOND);
        assertThat(ben.ear.sounding).isEmpty();
        int before = ben.onsets("Ana").size();
        ana.play(take(1, 4));
        run(6 * SECOND);
        assertThat(ben.onsets("Ana")).hasSize(2 * before);
        assertThat(ben.status().others()).extracting(PlayerStatus::name).containsExactly("Ana");
        assertThat(ben.notices).noneMatch(line -> line.contains("silent"));
    }

    @Test
    void namesakesAreToldApart() {
        Musician other = new Musician(network, "Ana", 3);
        ana.calls(other, Link.steady(MILLISECOND));
        ana.start(null);
        other.start(null);
        run(SECOND);
        assertThat(ana.status().others()).extracting(PlayerStatus::name).containsExactly("Ana 2");
    }

    @Test
    void oscThatDoesNotFitIsCountedAndExplainedOnce() {
        meet(MALLET, null);
        ana.notices.clear();
        ana.osc("/foretone/mallet/height");
        ana.osc("/foretone/mallet/height", 0, "high");
        ana.osc("/foretone/mallet/height", 0, null);
        ana.osc("/foretone/mallet/height", 4, 1f);
        ana.osc("/foretone/mallet/height", 0, Float.NaN);
        ana.osc("/accxyz", 1f, 2f, 3f);
        assertThat(ana.status().malformedOsc()).isEqualTo(5);
        assertThat(ana.notices).singleElement().asString().contains("/foretone/mallet/height", "mallet 0 to 3");
    }

    @Property(seed = "1", tries = 20)
    void rubbishFromAMemberIsCountedAndLeavesNothingSounding(@ForAll long seed) {
        Network own = new Network(0);
        Musician sender = new Musician(own, "Eve", 1);
        Musician listener = new Musician(own, "Ben", 2);
        sender.calls(listener, Link.steady(MILLISECOND));
        listener.start(null);
        Room room = sender.startBareRoom("mallet");
        Random random = new Random(seed);
        for (int i = 0; i < 500; i++) {
            own.runUntil(SECOND + i * MILLISECOND);
            byte[] message = new byte[random.nextInt(60)];
            for (int at = 0; at < message.length; at++) {
                message[at] = (byte) (random.nextBoolean() ? random.nextInt(4) : random.nextInt());
            }
            room.send(random.nextInt(8), message, false, sender.host.nowLocalNanos());
            sender.host.wake();
        }
        sender.host.run(null);
        own.runUntil(10 * SECOND);
        assertThat(listener.status().malformedDatagrams()).isPositive();
        assertThat(listener.ear.sounding).isEmpty();
    }
}
