package foretone.io.midi;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stands between a driver's thread and the listener: passes only whole channel messages, and contains failures. */
final class Inbox {
    private final MidiIn.Listener listener;
    private final AtomicReference<RuntimeException> firstFailure = new AtomicReference<>();
    private volatile boolean isOpen = true;

    Inbox(MidiIn.Listener listener) {
        this.listener = listener;
    }

    void onBytes(byte[] bytes, int length, long timeNanos) {
        int status = length > 0 ? bytes[0] & 0xFF : 0;
        int needed = status < Message.SYSTEM ? Message.length(status) : 0;
        if (!isOpen || needed == 0 || length < needed) {
            return;
        }
        int data2 = needed > 2 ? bytes[2] : 0;
        try {
            if (Message.isValid(status, bytes[1], data2)) {
                listener.onMessage(status, bytes[1], data2, timeNanos);
            }
        } catch (RuntimeException e) {
            firstFailure.compareAndSet(null, e);
        }
    }

    void onDisconnected() {
        if (isOpen) {
            listener.onDisconnected();
        }
    }

    @Nullable
    RuntimeException firstFailure() {
        return firstFailure.get();
    }

    void close() {
        isOpen = false;
    }
}
