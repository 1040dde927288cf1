package foretone;

import foretone.mxj.Message;
import foretone.mxj.PlayerClient;

/** How a player plays: tempo, beat, dynamics and articulation. */
public final class Params extends PlayerClient {
    private static final int TEMPO = 0;
    private static final int BEAT = 1;
    private static final int DYNAMICS = 2;
    private static final int ARTICULATION = 3;
    private static final int PLAYER = 4;

    public Params() {
        super(
                "tempo in bpm",
                "beat, from 0",
                "dynamics: played over written velocity",
                "articulation: played over written length",
                "player");
    }

    @Override
    protected void onPlayer(String name, Message message, double arrivedMillis) {
        if (message.is("tempo", "sff")) {
            outletHigh(PLAYER, name);
            outletHigh(BEAT, message.number(2));
            outletHigh(TEMPO, message.number(1));
        } else if (message.is("dynamics", "sf")) {
            outletHigh(PLAYER, name);
            outletHigh(DYNAMICS, message.number(1));
        } else if (message.is("articulation", "sf")) {
            outletHigh(PLAYER, name);
            outletHigh(ARTICULATION, message.number(1));
        }
    }
}
