package com.cycling74.max;

/** The fake's low-priority queue. */
public class MaxSystem {
    private MaxSystem() {}

    public static void deferLow(Executable task) {
        FakeMax.current().lowPriority.add(task);
    }
}
