package foretone.room;

import foretone.music.Nanos;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Messages on their way out. Kept ones ride along in later packets, and get packets of their own if none comes. */
final class Outbox {
    static final int MAX_MESSAGE_BYTES = 1100;
    static final long KEEP_NANOS = 600 * Nanos.MILLISECOND;

    private static final int MAX_KEPT = 128;
    private static final int MESSAGE_HEAD_BYTES = Long.BYTES + 1;

    /** Repeats stop filling a packet at this size, since a long packet is slower on a thin uplink. */
    private static final int REPEAT_BUDGET_BYTES = 700;

    /** Quick at first, so that a lost note is barely late; then spread out, to outlast a burst of loss. */
    private static final long[] REPEAT_GAPS_NANOS = LongStream.of(3, 5, 10, 20, 40, 80, 160)
            .map(millis -> millis * Nanos.MILLISECOND)
            .toArray();

    /** While no member reports loss, the later repeats are left to the heartbeats, which carry them anyway. */
    private static final int REPEATS_WITHOUT_LOSS = 5;

    /** On a lossy link the newest small unkept message goes twice, since no later one may make up for it. */
    static final long ENCORE_GAP_NANOS = Nanos.MILLISECOND;

    private static final int MAX_ENCORE_BYTES = 128;

    private record Unhurried(int topic, ByteBuffer bytes, boolean isKept) {}

    private record Message(
            long order, int topic, ByteBuffer bytes, boolean isKept, boolean isUrgent, long queuedNanos) {
        int chunkBytes() {
            return Chunks.HEAD_BYTES + MESSAGE_HEAD_BYTES + bytes.capacity();
        }
    }

    private final ArrayDeque<Message> fresh = new ArrayDeque<>();
    private final List<Unhurried> unhurried = new ArrayList<>();
    private final List<Message> kept = new ArrayList<>();
    private final List<Message> keptUnhurried = new ArrayList<>();
    private long nextOrder;
    private int repeatsSent = REPEAT_GAPS_NANOS.length;
    private long repeatNanos = Nanos.NEVER;
    private boolean isLossy;
    private @Nullable Message encore;
    private long encoreNanos = Nanos.NEVER;
    private byte @Nullable [] spare;
    private int spareTopic;

    void setLossy(boolean isNowLossy) {
        isLossy = isNowLossy;
    }

    void add(int topic, byte[] message, boolean isKept, long nowNanos) {
        fresh.add(new Message(nextOrder++, topic, fitting(message), isKept, true, nowNanos));
    }

    /** It waits for {@link #onHeartbeat}, and its repeats only ride along. */
    void addUnhurried(int topic, byte[] message, boolean isKept) {
        unhurried.add(new Unhurried(topic, fitting(message), isKept));
    }

    void onHeartbeat(long nowNanos) {
        for (Unhurried one : unhurried) {
            fresh.add(new Message(nextOrder++, one.topic, one.bytes, one.isKept, false, nowNanos));
        }
        unhurried.clear();
    }

    /** A spare message makes no packet due, and replaces the last one. */
    void offerSpare(int topic, byte[] message) {
        spare = message;
        spareTopic = topic;
    }

    long dueNanos() {
        return fresh.isEmpty() ? Math.min(repeatNanos, encoreNanos) : Nanos.LONG_AGO;
    }

    /** Adds what fits to a packet: new messages for certain, then the newest repeats, written in sending order. */
    void fill(ByteBuffer body, long nowNanos) {
        int urgentBytes = 0;
        int freshBytes = 0;
        for (Message message : fresh) {
            urgentBytes += message.isUrgent ? message.chunkBytes() : 0;
            freshBytes += message.chunkBytes();
        }
        // An unhurried message may use the space beyond the budget, so that it crowds out no release. It must still
        // fit.
        int beyondBudgetBytes = body.limit() - REPEAT_BUDGET_BYTES;
        repeat(kept, Math.max(urgentBytes, freshBytes - beyondBudgetBytes), body, nowNanos);
        repeat(keptUnhurried, freshBytes, body, nowNanos);
        if (nowNanos >= repeatNanos) {
            scheduleRepeat(repeatsSent + 1, nowNanos);
        }
        if (nowNanos >= encoreNanos) {
            encoreNanos = Nanos.NEVER;
            if (encore != null && encore.chunkBytes() <= body.remaining()) {
                write(encore, body);
            }
        }
        while (!fresh.isEmpty() && fresh.peek().chunkBytes() <= body.remaining()) {
            Message message = fresh.remove();
            write(message, body);
            if (message.isKept) {
                (message.isUrgent ? kept : keptUnhurried).add(message);
            }
            if (message.isKept && message.isUrgent) {
                scheduleRepeat(0, nowNanos);
            } else if (message.isUrgent && isLossy && message.bytes.capacity() <= MAX_ENCORE_BYTES) {
                encore = message;
                encoreNanos = nowNanos + ENCORE_GAP_NANOS;
            }
        }
        if (spare != null && fresh.isEmpty()) {
            Message message = new Message(nextOrder, spareTopic, ByteBuffer.wrap(spare), false, false, nowNanos);
            if (body.position() + message.chunkBytes() <= REPEAT_BUDGET_BYTES) {
                write(message, body);
                nextOrder++;
                spare = null;
            }
        }
    }

    private static void repeat(List<Message> messages, int reservedBytes, ByteBuffer body, long nowNanos) {
        while (!messages.isEmpty()
                && (messages.size() > MAX_KEPT || nowNanos - messages.get(0).queuedNanos > KEEP_NANOS)) {
            messages.remove(0);
        }
        int room = REPEAT_BUDGET_BYTES - body.position() - reservedBytes;
        int first = messages.size();
        while (first > 0 && messages.get(first - 1).chunkBytes() <= room) {
            room -= messages.get(--first).chunkBytes();
        }
        for (int i = first; i < messages.size(); i++) {
            write(messages.get(i), body);
        }
    }

    private void scheduleRepeat(int sent, long nowNanos) {
        repeatsSent = sent;
        int wanted = isLossy ? REPEAT_GAPS_NANOS.length : REPEATS_WITHOUT_LOSS;
        repeatNanos = sent < wanted ? nowNanos + REPEAT_GAPS_NANOS[sent] : Nanos.NEVER;
    }

    private static ByteBuffer fitting(byte[] message) {
        if (message.length > MAX_MESSAGE_BYTES) {
            throw new IllegalArgumentException("a message of " + message.length + " bytes does not fit a datagram");
        }
        return ByteBuffer.wrap(message);
    }

    private static void write(Message message, ByteBuffer body) {
        Chunks.start(body, Chunks.MESSAGE, message.chunkBytes() - Chunks.HEAD_BYTES);
        body.putLong(message.order).put((byte) message.topic).put(message.bytes.rewind());
    }
}
