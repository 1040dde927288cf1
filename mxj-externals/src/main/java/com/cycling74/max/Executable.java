package com.cycling74.max;

public interface Executable {
    void execute();
}
