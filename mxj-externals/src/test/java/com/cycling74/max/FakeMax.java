package com.cycling74.max;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.testing.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;

/**
 * A fake of the host. Its scheduler and its low-priority queue run on the test's thread, and its clock moves only when
 * told. Closing it deletes every object, and fails the test if one broke a rule of mxj or left a clock or thread.
 */
public final class FakeMax implements AutoCloseable {
    private static volatile FakeMax current;

    final List<MaxClock> clocks = new CopyOnWriteArrayList<>();
    final Queue<Executable> lowPriority = new ConcurrentLinkedQueue<>();
    final List<String> console = new CopyOnWriteArrayList<>();
    volatile double nowMillis = 86_400_000.25;
    volatile boolean isBuilding;
    volatile Thread scheduler;

    private final List<String> brokenRules = new CopyOnWriteArrayList<>();
    private final List<Box> boxes = new ArrayList<>();

    public FakeMax() {
        current = this;
    }

    static FakeMax current() {
        return current;
    }

    /** Makes an object as typing its text does, with no loadbang. It starts when the fake next runs. */
    public Box type(String text) {
        isBuilding = true;
        try {
            Box box = new Box(text);
            boxes.add(box);
            return box;
        } finally {
            isBuilding = false;
        }
    }

    public double nowMillis() {
        return nowMillis;
    }

    public List<String> console() {
        return List.copyOf(console);
    }

    /** Runs the low-priority queue, then each clock that is due within this time, at its own moment. */
    public void advance(double millis) {
        while (!lowPriority.isEmpty()) {
            lowPriority.remove().execute();
        }
        double endMillis = nowMillis + millis;
        scheduler = Thread.currentThread();
        for (MaxClock next = first(); next != null && next.dueMillis <= endMillis; next = first()) {
            nowMillis = Math.max(nowMillis, next.dueMillis);
            next.unset();
            next.task.execute();
        }
        scheduler = null;
        nowMillis = endMillis;
    }

    /** Lets datagrams arrive, with Max's clock standing still. */
    public void await(BooleanSupplier condition) {
        Program.waitFor(
                () -> {
                    advance(0);
                    return condition.getAsBoolean();
                },
                () -> "It never happened: " + boxes + " " + console + " " + brokenRules);
    }

    public static long threadCount() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("foretone-mxj"))
                .count();
    }

    @Override
    public void close() {
        boxes.forEach(Box::delete);
        await(() -> threadCount() == 0);
        assertThat(clocks).as("clocks left").isEmpty();
        assertThat(brokenRules).isEmpty();
    }

    void check(boolean isKept, String otherwise) {
        if (!isKept) {
            brokenRules.add(otherwise);
        }
    }

    private MaxClock first() {
        return clocks.stream()
                .min(Comparator.comparingDouble(clock -> clock.dueMillis))
                .orElse(null);
    }
}
