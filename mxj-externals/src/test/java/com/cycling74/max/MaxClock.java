package com.cycling74.max;

/** A clock on the fake scheduler. */
public class MaxClock {
    private final FakeMax max = FakeMax.current();
    final Executable task;
    volatile double dueMillis = Double.POSITIVE_INFINITY;

    public MaxClock(Executable task) {
        max.check(!max.isBuilding, "a clock was made before the patch was wired");
        this.task = task;
        max.clocks.add(this);
    }

    public static double getTime() {
        return FakeMax.current().nowMillis;
    }

    public void delay(double millis) {
        max.check(max.clocks.contains(this), "a released clock was set");
        dueMillis = max.nowMillis + millis;
    }

    public void unset() {
        dueMillis = Double.POSITIVE_INFINITY;
    }

    public void release() {
        max.clocks.remove(this);
    }
}
