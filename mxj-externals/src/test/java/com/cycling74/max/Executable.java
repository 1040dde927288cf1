package com.cycling74.max;

/** Repeats the stand-in, since the integration tests run on the shipped jar, which has none. */
public interface Executable {
    void execute();
}
