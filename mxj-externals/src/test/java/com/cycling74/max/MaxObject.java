package com.cycling74.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Records what an object declares and outputs. It has no low-priority {@code outlet}, so calling one fails. */
public abstract class MaxObject {
    record Attribute(String getter, String setter) {}

    final Map<String, Attribute> attributes = new HashMap<>();
    final List<Box.Output> outputs = new ArrayList<>();
    int inletCount = 1;
    int outletCount = 1;
    boolean hasInfoOutlet = true;
    boolean isDeleted;

    protected MaxObject() {}

    protected void declareIO(int inlets, int outlets) {
        inletCount = inlets;
        outletCount = outlets;
    }

    protected void createInfoOutlet(boolean isWanted) {
        hasInfoOutlet = isWanted;
    }

    protected void setInletAssist(String[] hints) {
        FakeMax.current().check(hints.length == inletCount, "an inlet has no hint");
    }

    protected void setOutletAssist(String[] hints) {
        FakeMax.current().check(hints.length == outletCount, "an outlet has no hint");
    }

    protected void declareAttribute(String name, String getter, String setter) {
        for (Class<?> type = getClass(); type != MaxObject.class; type = type.getSuperclass()) {
            boolean hasField = Arrays.stream(type.getDeclaredFields())
                    .anyMatch(f -> f.getName().equals(name));
            FakeMax.current().check(!hasField, "mxj would bind the attribute " + name + " to a field");
        }
        attributes.put(name, new Attribute(getter, setter));
    }

    protected void bang() {
        error("doesn't understand bang");
    }

    protected void inlet(int value) {
        error("doesn't understand int");
    }

    protected void inlet(float value) {
        error("doesn't understand float");
    }

    protected void list(Atom[] values) {
        error("doesn't understand list");
    }

    protected void anything(String message, Atom[] arguments) {
        error("doesn't understand " + message);
    }

    protected void loadbang() {}

    protected void notifyDeleted() {}

    public static void error(String text) {
        FakeMax.current().console.add(text);
    }

    public final boolean outletHigh(int outlet, int value) {
        return outletHigh(outlet, String.valueOf(value));
    }

    public final boolean outletHigh(int outlet, float value) {
        return outletHigh(outlet, String.valueOf(value));
    }

    public final boolean outletHigh(int outlet, Atom[] values) {
        return outletHigh(outlet, Arrays.stream(values).map(Atom::toString).collect(Collectors.joining(" ")));
    }

    public final boolean outletHigh(int outlet, String message, Atom[] arguments) {
        return outletHigh(
                outlet, Arrays.stream(arguments).map(atom -> " " + atom).reduce(message, String::concat));
    }

    public final boolean outletHigh(int outlet, String message) {
        FakeMax max = FakeMax.current();
        max.check(outlet >= 0 && outlet < outletCount, "there is no outlet " + outlet);
        max.check(!isDeleted, "a deleted object made output");
        max.check(max.scheduler == Thread.currentThread(), "output came from outside the scheduler");
        return outputs.add(new Box.Output(outlet, message, max.nowMillis));
    }
}
