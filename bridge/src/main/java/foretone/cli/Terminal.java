package foretone.cli;

import foretone.io.Os;
import java.io.Console;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Lines for the user. Any thread may add one without blocking; {@link #flush} prints them. */
public final class Terminal {
    private static final int MAX_WAITING = 1024;

    private final PrintWriter out;
    private final BlockingQueue<String> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final Semaphore news = new Semaphore(0);
    private final AtomicLong faultCount = new AtomicLong();
    private volatile Consumer<String> copy = line -> {};

    public Terminal(PrintWriter out) {
        this.out = out;
    }

    /** On Java 22 to 24 there is one even without a terminal; reading it then gives what stdin has, or null. */
    @SuppressWarnings("SystemConsoleNull")
    static Optional<Console> console() {
        return Optional.ofNullable(System.console());
    }

    static Charset charset() {
        boolean isWindows = Os.current() == Os.WINDOWS;
        return console().filter(any -> isWindows).map(Console::charset).orElse(StandardCharsets.UTF_8);
    }

    /** One line in place of a stack trace, which FORETONE_DEBUG=1 adds. */
    static String describeFault(Throwable fault) {
        if (System.getenv("FORETONE_DEBUG") != null) {
            StringWriter trace = new StringWriter();
            fault.printStackTrace(new PrintWriter(trace));
            System.err.print(trace);
        }
        return "Something went wrong inside Foretone (" + fault + "). Please report it; FORETONE_DEBUG=1 shows more.";
    }

    public void say(String line) {
        sayHereOnly(line);
        copy.accept(line);
    }

    /** For a line that the console shows in its own way. */
    void sayHereOnly(String line) {
        if (waiting.offer(line)) {
            news.release();
        }
    }

    /** Returns when a line has been said, or after this long. */
    void awaitNews(long nanos) throws InterruptedException {
        if (news.tryAcquire(nanos, TimeUnit.NANOSECONDS)) {
            news.drainPermits();
        }
    }

    /** Also hands each line that is said from now on to a listener, which must not block. */
    void copyTo(Consumer<String> listener) {
        copy = listener;
    }

    /** Reports the first fault that a timing thread survived. */
    public void onFault(RuntimeException fault) {
        if (faultCount.getAndIncrement() == 0) {
            say(describeFault(fault) + " Playing goes on.");
        }
    }

    /** Java's own report is a stack trace, which the console would not show. */
    void onThreadDeath(Thread thread, Throwable fault) {
        say(describeFault(fault) + " The part called " + thread.getName() + " has stopped; start again to have it.");
    }

    /** Prints at once, after whatever is waiting. */
    public synchronized void print(String line) {
        flush();
        out.println(line);
    }

    public synchronized void flush() {
        for (String line = waiting.poll(); line != null; line = waiting.poll()) {
            out.println(line);
        }
    }
}
