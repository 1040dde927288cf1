package foretone;

import foretone.mxj.Atoms;
import foretone.mxj.Message;
import foretone.mxj.PlayerClient;

/** A tabla player's strokes by name, and their place in the tala. */
public final class Bols extends PlayerClient {
    private static final int BOL = 0;
    private static final int VELOCITY = 1;
    private static final int PREDICTED = 2;
    private static final int POSITION = 3;
    private static final int TALA = 4;
    private static final int PLAYER = 5;

    public Bols() {
        super("bol", "velocity", "1 if predicted", "beat from 1, beats in the cycle, 1 on sam", "tala", "player");
    }

    @Override
    protected void onPlayer(String name, Message message, double arrivedMillis) {
        if (message.is("bol", "ssii")) {
            outletHigh(PLAYER, name);
            outletHigh(PREDICTED, message.whole(3));
            outletHigh(VELOCITY, message.whole(2));
            outletHigh(BOL, message.text(1));
        } else if (message.is("tala", "ssiii")) {
            outletHigh(PLAYER, name);
            outletHigh(TALA, message.text(1));
            outletHigh(POSITION, Atoms.of(message.whole(2), message.whole(3), message.whole(4)));
        }
    }
}
