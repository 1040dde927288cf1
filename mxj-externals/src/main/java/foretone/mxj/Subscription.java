package foretone.mxj;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one subscription alive, and notices a bridge that comes, goes or restarts. Its caller gives it the time. */
final class Subscription {
    static final long RENEW_MILLIS = 1000;
    static final long SILENCE_MILLIS = 3500;

    /** Tells listeners that all they know of the bridge is void. No datagram can have this address. */
    static final Message LOST = new Message("lost", new ArrayList<>());

    private static final int MAX_KEPT = 4096;

    private final Consumer<Message> toBridge;
    private final Consumer<Message> toListeners;

    /** The latest roster and state, which the bridge sends in full only once. */
    private final Map<String, Message> kept = new LinkedHashMap<>();

    private @Nullable Message hello;
    private long heardMillis;
    private long renewMillis;

    Subscription(Consumer<Message> toBridge, Consumer<Message> toListeners, long nowMillis) {
        this.toBridge = toBridge;
        this.toListeners = toListeners;
        renewMillis = nowMillis;
    }

    /** Returns how long it can be left alone, in milliseconds. */
    long poll(long nowMillis) {
        if (hello != null && nowMillis - heardMillis >= SILENCE_MILLIS) {
            lose();
            // A bridge that only stalled must take us for new, to send its roster and state again.
            toBridge.accept(Message.of("unsubscribe"));
        }
        if (nowMillis >= renewMillis) {
            toBridge.accept(Message.of("subscribe"));
            renewMillis = nowMillis + RENEW_MILLIS;
        }
        return (hello == null ? renewMillis : Math.min(renewMillis, heardMillis + SILENCE_MILLIS)) - nowMillis;
    }

    void onMessage(Message message, long nowMillis) {
        heardMillis = nowMillis;
        if (message.is("hello", "sssi")) {
            if (hello != null && hello.whole(3) == message.whole(3)) {
                return;
            }
            if (hello != null) {
                lose();
            }
            hello = message;
        } else if (hello == null) {
            // Without a hello, nothing would notice this bridge's end and release its notes.
            return;
        } else {
            keep(message);
        }
        toListeners.accept(message);
    }

    /** What a listener that comes now has missed. */
    List<Message> known() {
        List<Message> known = new ArrayList<>();
        if (hello != null) {
            known.add(hello);
            known.addAll(kept.values());
        }
        return known;
    }

    private void keep(Message message) {
        String whose = message.types().startsWith("s") ? "\0" + message.text(0) : "";
        if (message.is("player", "ssi") && message.whole(2) == 0) {
            kept.keySet().removeIf(key -> key.endsWith(whose));
        } else if (message.is("player", "ssi") || message.word().startsWith("state/")) {
            String key = message.word() + whose;
            if (kept.size() < MAX_KEPT || kept.containsKey(key)) {
                kept.put(key, message);
            }
        }
    }

    private void lose() {
        hello = null;
        kept.clear();
        toListeners.accept(LOST);
    }
}
