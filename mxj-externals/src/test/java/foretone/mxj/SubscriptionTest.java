package foretone.mxj;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubscriptionTest {
    /** System.nanoTime can be negative. */
    private static final long START_MILLIS = -1_000_000;

    private final List<String> sent = new ArrayList<>();
    private final List<String> told = new ArrayList<>();
    private final Subscription subscription =
            new Subscription(message -> sent.add(message.word()), message -> told.add(message.word()), START_MILLIS);

    private void receive(String word, Object... arguments) {
        subscription.onMessage(Message.of(word, arguments), START_MILLIS);
    }

    @Test
    void itAsksEachSecondWhetherOrNotAnyoneAnswers() {
        assertThat(subscription.poll(START_MILLIS)).isEqualTo(1000);
        assertThat(subscription.poll(START_MILLIS + 999)).isOne();
        assertThat(sent).containsExactly("subscribe");
        subscription.poll(START_MILLIS + 1000);
        assertThat(sent).containsExactly("subscribe", "subscribe");
    }

    @Test
    void aSilentBridgeIsLostOnceAndAskedAfresh() {
        receive("hello", "Ana", "", "1", 7);
        subscription.poll(START_MILLIS + Subscription.SILENCE_MILLIS - 1);
        assertThat(told).containsExactly("hello");
        subscription.poll(START_MILLIS + Subscription.SILENCE_MILLIS);
        subscription.poll(START_MILLIS + 2 * Subscription.SILENCE_MILLIS);
        assertThat(told).containsExactly("hello", "lost");
        assertThat(sent).containsExactly("subscribe", "unsubscribe", "subscribe");
    }

    @Test
    void anotherRunIsALossAndThenANewBridge() {
        receive("note", "Ana", 1, 60, 90, 100f);
        receive("hello", "Ana", "", "1", 7);
        receive("state/lag", 5f);
        receive("hello", "Ana", "", "1", 7);
        receive("hello", "Ana", "", "1", 8);
        assertThat(told).containsExactly("hello", "state/lag", "lost", "hello");
        assertThat(subscription.known()).hasSize(1);
    }

    @Test
    void aLateListenerLearnsTheLatestStateOfThoseStillHere() {
        receive("hello", "Ana", "", "1", 7);
        receive("state/lag", 5f);
        receive("state/lag", 6f);
        for (String name : List.of("Ben", "Cy")) {
            receive("player", name, "duet", 1);
            receive("state/player/mute", name, 1);
        }
        receive("player", "Ben", "duet", 0);
        assertThat(subscription.known().stream().skip(1).map(Message::toString))
                .containsExactly(
                        "/foretone/state/lag [6.0]",
                        "/foretone/player [Cy, duet, 1]",
                        "/foretone/state/player/mute [Cy, 1]");
    }
}
