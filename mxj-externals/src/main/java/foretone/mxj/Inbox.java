package foretone.mxj;

import com.cycling74.max.MaxClock;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Hands work from any thread to Max's scheduler, which alone owns an object's state. No lock is held while the work
 * runs, so a patch can feed an outlet back into any object.
 */
final class Inbox {
    static final int MAX_WAITING = 8192;

    private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();
    private final Runnable onOverflow;
    private final Runnable afterWork;

    // Two clocks, since setting one for later would overwrite another thread's setting it for now.
    private final MaxClock soon = new MaxClock(this::drain);
    private final MaxClock later = new MaxClock(this::drain);
    private boolean isClosed;

    Inbox(Runnable onOverflow, Runnable afterWork) {
        this.onOverflow = onOverflow;
        this.afterWork = afterWork;
    }

    synchronized void post(Runnable work) {
        if (isClosed) {
            return;
        }
        if (waiting.size() >= MAX_WAITING) {
            waiting.clear();
            waiting.add(onOverflow);
        }
        waiting.add(work);
        soon.delay(0);
    }

    synchronized void wakeIn(double millis) {
        if (!isClosed) {
            later.delay(Math.max(0, millis));
        }
    }

    void close() {
        synchronized (this) {
            isClosed = true;
            waiting.clear();
        }
        soon.unset();
        later.unset();
        soon.release();
        later.release();
    }

    private void drain() {
        for (Runnable work = next(); work != null; work = next()) {
            work.run();
        }
        if (isOpen()) {
            afterWork.run();
        }
    }

    private synchronized @Nullable Runnable next() {
        return waiting.poll();
    }

    private synchronized boolean isOpen() {
        return !isClosed;
    }
}
