package com.cycling74.max;

public abstract class Atom {
    public static native Atom newAtom(int value);

    public static native Atom newAtom(float value);

    public static native Atom newAtom(String value);

    public native boolean isInt();

    public native boolean isFloat();

    public native String getString();

    public native int toInt();

    public native float toFloat();
}
