package foretone.instrument.mallet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import foretone.instrument.ReceiverHalf;
import foretone.music.Nanos;
import foretone.playout.LateRule;
import foretone.playout.PlayerStage;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReceiverTest {
    private final List<Double> soundedMillis = new ArrayList<>();
    private final PlayerStage stage =
            new PlayerStage((note, atNanos) -> soundedMillis.add(Nanos.toMillis(atNanos)), LateRule.DROP);
    private final ReceiverHalf receiver = new Mallet().newReceiver(stage, nanos -> nanos);
    private int nowMillis;

    private static Message.Hit hit(int millis) {
        return new Message.Hit(Nanos.ofMillis(millis), Message.Hit.note(1, 45, 90, 200, 1500), 40, false);
    }

    private static Message sure(int id, int millis) {
        return new Message.Prediction(id, hit(millis), 0, 1);
    }

    private void deliver(int atMillis, long order, Message message) {
        runUntil(atMillis);
        receiver.onMessage(order, ByteBuffer.wrap(message.toBytes()), Nanos.ofMillis(atMillis));
    }

    private List<Double> runUntil(int millis) {
        for (; nowMillis < millis; nowMillis++) {
            stage.poll();
            stage.advanceTo(Nanos.ofMillis(nowMillis + 1));
        }
        return soundedMillis;
    }

    @Test
    void theNewestPredictionWinsWhateverOrderTheyArriveIn() {
        deliver(0, 1, sure(0, 100));
        deliver(10, 3, sure(0, 120));
        deliver(20, 2, sure(0, 60));
        assertThat(runUntil(500)).containsExactly(120.0);
    }

    @Test
    void anOvertakenUnscheduleIsIgnoredAndSoIsAnOvertakenPrediction() {
        deliver(0, 2, sure(0, 100));
        deliver(10, 1, new Message.Unschedule(0));
        deliver(200, 4, new Message.Unschedule(4));
        deliver(210, 3, sure(4, 300));
        assertThat(runUntil(500)).containsExactly(100.0);
    }

    @Test
    void aNewDescentWithdrawsTheLastButNotAnotherMallets() {
        deliver(0, 1, sure(0, 100));
        deliver(0, 2, sure(1, 110));
        deliver(10, 4, sure(4, 200));
        assertThat(runUntil(500)).containsExactly(110.0, 200.0);
    }

    @Test
    void aConfirmationSoundsOnlyIfItsPredictionDidNot() {
        deliver(0, 1, sure(0, 100));
        deliver(140, 2, new Message.Confirmation(0, hit(105)));
        deliver(320, 9, sure(8, 450));
        deliver(330, 8, new Message.Confirmation(4, hit(300)));
        assertThat(runUntil(500)).containsExactly(100.0, 330.0, 450.0);
    }

    @Test
    void anUnsurePredictionWaitsALittleAndAnUnlikelyOneIsSilent() {
        deliver(0, 1, new Message.Prediction(0, hit(100), 0.5f, 0.8f));
        deliver(200, 2, new Message.Prediction(4, hit(300), 0, 0.2f));
        assertThat(runUntil(500)).singleElement().matches(millis -> millis > 105 && millis <= 125);
    }

    @Test
    void aPredictionThatArrivesLongAfterItsStrikeIsLeftToTheLateRule() {
        deliver(150, 1, sure(0, 100));
        deliver(351, 2, sure(4, 300));
        assertThat(runUntil(500)).containsExactly(150.0);
    }

    @Test
    void aTruncatedMessageIsRefused() {
        for (Message message : List.of(sure(0, 9), new Message.Unschedule(0), new Message.Confirmation(0, hit(9)))) {
            byte[] whole = message.toBytes();
            assertThat(Message.read(ByteBuffer.wrap(whole))).isEqualTo(message);
            for (int length = 0; length < whole.length; length++) {
                ByteBuffer part = ByteBuffer.wrap(Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> receiver.onMessage(1, part, 0)).isInstanceOf(BufferUnderflowException.class);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 9", "5, 127", "13, 17", "14, -1", "15, 0", "18, -1", "26, 99", "29, 127", "33, -1"})
    void aFieldOutOfRangeIsRefusedAndChangesNothing(int offset, byte value) {
        byte[] bytes = sure(0, 50).toBytes();
        bytes[offset] = value;
        assertThatIllegalArgumentException().isThrownBy(() -> receiver.onMessage(99, ByteBuffer.wrap(bytes), 0));
        deliver(0, 1, sure(0, 100));
        assertThat(runUntil(500)).containsExactly(100.0);
    }
}
