package foretone.instrument;

/** Where a sender half's messages go: to every listener's receiver half, the player's own included. */
public interface Outlet {
    int MAX_MESSAGE_BYTES = 512;

    /** Sends once. For a message that the next one supersedes. The array must not change afterwards. */
    void send(byte[] message);

    /** Sends now and again in later packets, so that it outlives loss. It is delivered at most once. */
    void sendKept(byte[] message);

    /** A line for the player. Use it rarely. */
    default void tell(String line) {}
}
