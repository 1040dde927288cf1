package com.cycling74.max;

/** The working counterpart of the stand-in, as strict as Max's own. Test classes come first on the class path. */
public abstract class Atom {
    private final Object value;

    private Atom(Object value) {
        this.value = value;
    }

    public static Atom newAtom(int value) {
        return new Atom(value) {};
    }

    public static Atom newAtom(float value) {
        return new Atom(value) {};
    }

    public static Atom newAtom(String value) {
        return new Atom(value) {};
    }

    public boolean isInt() {
        return value instanceof Integer;
    }

    public boolean isFloat() {
        return value instanceof Float;
    }

    public String getString() {
        return (String) value;
    }

    public int toInt() {
        return ((Number) value).intValue();
    }

    public float toFloat() {
        return ((Number) value).floatValue();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
