package foretone.io.midi;

/** Short waits that must happen even while the program is being stopped, or a note would be left sounding. */
final class Waits {
    /** A wait with a time limit of its own. */
    interface Bounded {
        void run() throws InterruptedException;
    }

    private Waits() {}

    static void despiteInterrupt(Bounded wait) {
        boolean wasInterrupted = Thread.interrupted();
        while (true) {
            try {
                wait.run();
                break;
            } catch (InterruptedException e) {
                wasInterrupted = true;
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static void pause(long millis) {
        despiteInterrupt(() -> Thread.sleep(millis));
    }
}
