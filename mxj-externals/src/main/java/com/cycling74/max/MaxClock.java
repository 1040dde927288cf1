package com.cycling74.max;

public class MaxClock {
    public MaxClock(Executable task) {}

    public static native double getTime();

    public native void delay(double millis);

    public native void unset();

    public native void release();
}
