package foretone.room;

import java.util.function.Supplier;

/** Takes slow work, such as a signature, away from a thread that must not wait. */
public interface Errands {
    /** Does everything at once, which suits simulated time. */
    Errands INLINE = new Errands() {
        @Override
        public boolean offer(Supplier<Runnable> work) {
            work.get().run();
            return true;
        }

        @Override
        public void collect() {
            // Nothing is ever left over.
        }
    };

    /** Runs the work on any thread, and keeps what it returns for {@link #collect}. False if too much is waiting. */
    boolean offer(Supplier<Runnable> work);

    /** Runs what finished work has returned, on the caller's thread. */
    void collect();
}
