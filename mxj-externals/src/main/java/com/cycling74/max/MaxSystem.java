package com.cycling74.max;

public class MaxSystem {
    private MaxSystem() {}

    public static native void deferLow(Executable task);
}
