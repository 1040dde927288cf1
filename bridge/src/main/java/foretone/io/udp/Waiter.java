package foretone.io.udp;

import foretone.music.Nanos;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Waits for a datagram or a deadline: it sleeps until just before a cue, then spins. */
final class Waiter {
    private static final long MIN_SPIN_NANOS = Nanos.MILLISECOND;

    /** Windows can oversleep by a whole tick of its 64 Hz timer. Elsewhere a long spin only starves the sensor. */
    private static final long MAX_SPIN_NANOS =
            (System.getProperty("os.name").startsWith("Windows") ? 16 : 2) * Nanos.MILLISECOND;

    /** So close to a cue, handling a datagram could make it late. */
    private static final long DEAF_NANOS = 100 * Nanos.MICROSECOND;

    /** A parked thread does not see datagrams, so it parks in slices. */
    private static final long PARK_SLICE_NANOS = 100 * Nanos.MICROSECOND;

    private static final long MAX_SLEEP_MILLIS = 1000;

    private final Selector selector;
    private final Consumer<SelectionKey> onReady;
    private long spinNanos = MIN_SPIN_NANOS;

    Waiter(Selector selector, Consumer<SelectionKey> onReady) {
        this.selector = selector;
        this.onReady = onReady;
    }

    /** Returns after a datagram, on the cue, up to a millisecond after {@code pollNanos}, or sooner than any. */
    void await(long pollNanos, long cueNanos) throws IOException {
        long nowNanos = System.nanoTime();
        long toCueNanos = cueNanos - nowNanos;
        if (toCueNanos <= DEAF_NANOS) {
            while (System.nanoTime() < cueNanos) {
                Thread.onSpinWait();
            }
            if (toCueNanos <= 0) {
                selector.selectNow(onReady);
            }
            return;
        }
        // A selector sleeps in whole milliseconds: round a poll up, and a cue down.
        long sleepMillis = Math.min(
                Math.min(MAX_SLEEP_MILLIS, (toCueNanos - spinNanos) / Nanos.MILLISECOND),
                (pollNanos - nowNanos + Nanos.MILLISECOND - 1) / Nanos.MILLISECOND);
        if (sleepMillis > 0) {
            if (selector.select(onReady, sleepMillis) == 0) {
                learn(System.nanoTime() - nowNanos - sleepMillis * Nanos.MILLISECOND);
            }
        } else if (selector.selectNow(onReady) == 0 && pollNanos > nowNanos && toCueNanos > spinNanos) {
            LockSupport.parkNanos(PARK_SLICE_NANOS);
        }
    }

    /** Spins longer on a system that tends to oversleep. */
    private void learn(long oversleptNanos) {
        if (oversleptNanos > spinNanos) {
            spinNanos += (Math.min(MAX_SPIN_NANOS, oversleptNanos) - spinNanos) / 8;
        } else {
            spinNanos -= (spinNanos - MIN_SPIN_NANOS) / 64;
        }
    }
}
