package foretone.io.midi;

import foretone.music.Nanos;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The queue between the timing thread, which offers, and a port's thread, which drains. Neither waits for the other
 * or allocates. The ring keeps room for every release that can be owed, so those always fit, in their order.
 */
final class Outbox {
    static final long AT_ONCE = Nanos.LONG_AGO;
    static final int LIMIT = 1024;

    private static final int RELEASE_LIMIT = LIMIT + 512;
    private static final int CAPACITY = RELEASE_LIMIT + Held.MAX_OWED;

    /** Where due messages go. */
    interface Sink {
        /** False when there is no room now; the message is offered again at the next drain. */
        boolean write(int message, long atNanos);
    }

    private final int[] messages = new int[CAPACITY];
    private final long[] timesNanos = new long[CAPACITY];
    private final AtomicLong head = new AtomicLong();
    private final AtomicLong tail = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private final AtomicBoolean isDraining = new AtomicBoolean();
    private final CountDownLatch silent = new CountDownLatch(1);
    private final Held accepted = new Held();
    private final Held sounding = new Held();
    private final RecentReleases recent = new RecentReleases();
    private volatile long repeatSinceNanos = Nanos.NEVER;
    private volatile long staleBefore;
    private volatile boolean mustRelease;
    private volatile boolean isConnected;
    private volatile boolean isClosing;
    private volatile long leadNanos;
    private volatile @Nullable Thread sleeper;

    void offer(int status, int data1, int data2, long atNanos) {
        if (isClosing) {
            return;
        }
        int message = Message.of(status, data1, data2);
        if (!isConnected || !Message.isValid(status, data1, data2) || !hasRoomFor(message)) {
            dropped.incrementAndGet();
            return;
        }
        accepted.apply(message);
        int slot = (int) (tail.get() % CAPACITY);
        messages[slot] = message;
        timesNanos[slot] = atNanos;
        tail.incrementAndGet();
        LockSupport.unpark(sleeper);
    }

    /** Writes what is due before {@code endNanos}, and returns when the next message is due. */
    long drain(long endNanos, Sink sink) {
        // The thread of a lost port may still be in here when that of its successor arrives.
        if (!isDraining.compareAndSet(false, true)) {
            return endNanos + Nanos.MILLISECOND;
        }
        try {
            return drainAlone(endNanos, sink);
        } finally {
            isDraining.set(false);
        }
    }

    /** A port is about to drain: it first lifts what the last one left sounding, and plays nothing from before. */
    void connect(long portLeadNanos, @Nullable Thread toWake) {
        leadNanos = portLeadNanos;
        sleeper = toWake;
        staleBefore = tail.get();
        mustRelease = true;
        isConnected = true;
    }

    /** The next drain first sends again the releases since then, which the receiver may have missed. */
    void repeatReleasesSince(long nanos) {
        repeatSinceNanos = nanos;
    }

    void disconnect() {
        isConnected = false;
    }

    /** From now on a drain writes only releases, all at once. */
    void beginClosing() {
        isClosing = true;
        LockSupport.unpark(sleeper);
    }

    void awaitSilence(long timeoutNanos) throws InterruptedException {
        if (isConnected && !silent.await(timeoutNanos, TimeUnit.NANOSECONDS)) {
            dropped.addAndGet(tail.get() - head.get());
        }
    }

    long leadNanos() {
        return leadNanos;
    }

    void setLeadNanos(long nanos) {
        leadNanos = nanos;
    }

    long dropped() {
        return dropped.get();
    }

    private boolean hasRoomFor(int message) {
        long size = tail.get() - head.get();
        return size < (Message.isRelease(message) ? RELEASE_LIMIT : LIMIT) || accepted.isLiftedBy(message);
    }

    private long drainAlone(long endNanos, Sink sink) {
        if (mustRelease) {
            head.set(Math.max(head.get(), staleBefore));
            if (!sounding.releaseInto(sink)) {
                return endNanos;
            }
            mustRelease = false;
        }
        if (repeatSinceNanos != Nanos.NEVER) {
            recent.repeat(repeatSinceNanos, sounding, sink);
            repeatSinceNanos = Nanos.NEVER;
        }
        boolean isLast = isClosing;
        for (; head.get() < tail.get(); head.incrementAndGet()) {
            int slot = (int) (head.get() % CAPACITY);
            int message = messages[slot];
            if (isLast && !Message.isRelease(message)) {
                continue;
            }
            long atNanos = isLast ? AT_ONCE : timesNanos[slot];
            if (atNanos >= endNanos) {
                return atNanos;
            }
            if (!sink.write(message, atNanos)) {
                return endNanos;
            }
            sounding.apply(message);
            if (sounding.isUp(message)) {
                recent.add(message, endNanos);
            }
        }
        if (isLast) {
            if (!sounding.releaseInto(sink)) {
                return endNanos;
            }
            silent.countDown();
        }
        return Nanos.NEVER;
    }
}
