package foretone.sim;

import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Stations and the wires between them, stepped on one thread in simulated time. */
public final class Network {
    private record Event(long atNanos, long order, Runnable action) {}

    private final PriorityQueue<Event> events =
            new PriorityQueue<>(Comparator.comparingLong(Event::atNanos).thenComparingLong(Event::order));
    private final List<Host> hosts = new ArrayList<>();
    private long nowNanos;
    private long nextOrder;

    public Network(long startNanos) {
        nowNanos = startNanos;
    }

    /** True time, which no station can read. */
    public long nowNanos() {
        return nowNanos;
    }

    /** Adds a computer whose clock reads {@code offsetNanos} at time zero, and gains {@code driftPpm}. */
    public Host addHost(long offsetNanos, double driftPpm) {
        Host host = new Host(this, offsetNanos, driftPpm);
        hosts.add(host);
        return host;
    }

    public void at(long atNanos, Runnable action) {
        events.add(new Event(Math.max(atNanos, nowNanos), nextOrder++, action));
    }

    public void runUntil(long endNanos) {
        while (true) {
            Host due = null;
            long nextNanos = events.isEmpty() ? Nanos.NEVER : events.peek().atNanos;
            for (Host host : hosts) {
                if (host.pollNanos() < nextNanos) {
                    due = host;
                    nextNanos = host.pollNanos();
                }
            }
            if (nextNanos > endNanos) {
                nowNanos = Math.max(nowNanos, endNanos);
                return;
            }
            nowNanos = Math.max(nowNanos, nextNanos);
            if (due == null) {
                events.remove().action.run();
            } else {
                due.poll();
            }
        }
    }
}
