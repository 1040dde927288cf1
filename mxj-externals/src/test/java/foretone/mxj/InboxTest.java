package foretone.mxj;

import static org.assertj.core.api.Assertions.assertThat;

import com.cycling74.max.FakeMax;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InboxTest {
    @Test
    void aStalledSchedulerLosesItsBacklogAndIsTold() {
        List<String> done = new ArrayList<>();
        try (FakeMax max = new FakeMax()) {
            Inbox inbox = new Inbox(() -> done.add("overflow"), () -> {});
            for (int i = 0; i < Inbox.MAX_WAITING; i++) {
                inbox.post(() -> done.add("old"));
            }
            inbox.post(() -> done.add("new"));
            max.advance(0);
            inbox.post(() -> done.add("waiting at the close"));
            inbox.close();
            inbox.post(() -> done.add("after the close"));
            max.advance(0);
        }
        assertThat(done).containsExactly("overflow", "new");
    }
}
