package foretone.instrument.mallet;

import static foretone.instrument.mallet.PlayingTest.assertEachStrikeSoundsOnce;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.instrument.Method;
import foretone.music.Problem;
import foretone.music.TimedNote;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    private static final byte[] MEMORY =
            Rig.best().play(Take.usual().strokes(30, 300, 0.7).heights).sender.memory();

    private static Rig returning(boolean isAir) {
        Rig rig = Rig.of(Method.BEST, isAir);
        rig.sender.recall(MEMORY);
        return rig;
    }

    @Test
    void aReturningPlayerIsKnownFromTheFirstStroke() {
        Take take = Take.usual().strokes(2, 280, 0.7).rest(0.2);
        assertThat(take.meanErrorMillis(returning(false).play(take.heights).heard(110), 0, 2))
                .isLessThan(take.meanErrorMillis(Rig.best().play(take.heights).heard(110), 0, 2));
        assertThat(returning(false).sender.memory()).isEqualTo(MEMORY);
    }

    @Test
    void nothingIsKeptBeforeAStrokeOrByThePapersMethod() {
        assertThat(Rig.best().sender.memory()).isEmpty();
        Rig paper = Rig.of(Method.PAPER, false).play(Take.usual().strokes(3, 300, 0.7).heights);
        assertThat(paper.sender.memory()).isEmpty();
    }

    @Test
    void memoryStopsGrowingAndKeepsTheLatest() {
        ExampleBank bank = new ExampleBank(List.of());
        for (int i = 0; i < 3 * ExampleBank.CAPACITY + 5; i++) {
            bank.add(new Example(new float[Features.COUNT], i, 0));
        }
        assertThat(bank.learned()).hasSize(ExampleBank.CAPACITY);
        assertThat(bank.learned().get(0).logLead()).isEqualTo(2f * ExampleBank.CAPACITY + 5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 2, 25})
    void anotherUnitDoesNoHarm(double scale) {
        Take take = Take.usual().strokes(8, 300, 0.7).rest(0.2);
        List<TimedNote> notes =
                returning(false).play(take.mapped(height -> height * scale)).heard(60);
        assertEachStrikeSoundsOnce(take, notes, 30);
        assertThat(notes.subList(2, 8))
                .allSatisfy(heard -> assertThat(heard.note().velocity()).isBetween(60, 126));
    }

    @Test
    void anotherModeStartsAfresh() {
        Take take = Take.usual().airStrokes(5, 150, 0.6);
        assertThat(returning(true).play(take.heights).sent)
                .isNotEmpty()
                .isEqualTo(Rig.of(Method.BEST, true).play(take.heights).sent);
    }

    @Property(tries = 30, seed = "11")
    void anyDamageIsRefusedAndChangesNothing(@ForAll @IntRange(max = 99_999) int place, @ForAll boolean isCut) {
        int at = 1 + place % (MEMORY.length - 1);
        byte[] damaged = Arrays.copyOf(MEMORY, isCut ? at : MEMORY.length);
        damaged[at - 1] ^= (byte) (isCut ? 0 : 16);
        Rig rig = Rig.best();
        assertThatThrownBy(() -> rig.sender.recall(damaged))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("damaged");
        assertThat(rig.sender.memory()).isEmpty();
    }

    @Test
    void aLaterVersionIsNamed() {
        ByteBuffer later = ByteBuffer.wrap(MEMORY.clone()).putChar(4, (char) 9);
        CRC32 crc = new CRC32();
        crc.update(later.array(), 0, MEMORY.length - 4);
        later.putInt(MEMORY.length - 4, (int) crc.getValue());
        assertThatThrownBy(() -> Rig.best().sender.recall(later.array())).hasMessageContaining("version 9");
    }
}
