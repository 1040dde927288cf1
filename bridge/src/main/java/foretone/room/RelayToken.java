package foretone.room;

import java.util.Arrays;

/** What a relay's owner can require of every bridge. It is proved for each join, and never sent. */
public final class RelayToken {
    static final int PROOF_BYTES = 16;

    private final RoomKey key;

    /** Slow on purpose, since a recorded join can be used to try guesses. */
    public RelayToken(String typed) {
        key = RoomKey.stretch("relay token", typed);
    }

    byte[] prove(byte[] request) {
        return Arrays.copyOf(key.derive("token proof", request), PROOF_BYTES);
    }
}
