package foretone.instrument.mallet;

import foretone.instrument.ReceiverHalf;
import foretone.music.Height;
import foretone.music.Stage;
import java.nio.ByteBuffer;
import java.util.function.LongUnaryOperator;

/** The listener's half: it checks each message and hands it to its mallet's planner. */
final class MalletReceiver implements ReceiverHalf {
    private final Planner[] planners = new Planner[Height.MAX_MALLETS];

    MalletReceiver(Stage stage, LongUnaryOperator toLocalNanos) {
        for (int mallet = 0; mallet < planners.length; mallet++) {
            planners[mallet] = new Planner(stage, toLocalNanos);
        }
    }

    @Override
    public void onMessage(long order, ByteBuffer bytes, long nowNanos) {
        Message message = Message.read(bytes);
        planners[message.mallet()].onMessage(order, message, nowNanos);
    }
}
