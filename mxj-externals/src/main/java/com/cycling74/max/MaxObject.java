package com.cycling74.max;

public abstract class MaxObject {
    protected MaxObject() {}

    protected native void declareIO(int inlets, int outlets);

    protected native void createInfoOutlet(boolean isWanted);

    protected native void setInletAssist(String[] hints);

    protected native void setOutletAssist(String[] hints);

    protected native void declareAttribute(String name, String getter, String setter);

    protected native void bang();

    protected native void inlet(int value);

    protected native void inlet(float value);

    protected native void list(Atom[] values);

    protected native void anything(String message, Atom[] arguments);

    protected native void loadbang();

    protected native void notifyDeleted();

    public static native void error(String text);

    public final native boolean outletHigh(int outlet, int value);

    public final native boolean outletHigh(int outlet, float value);

    public final native boolean outletHigh(int outlet, String message);

    public final native boolean outletHigh(int outlet, Atom[] values);

    public final native boolean outletHigh(int outlet, String message, Atom[] arguments);
}
