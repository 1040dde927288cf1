package com.cycling74.max;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One mxj box, which finds classes, attributes and methods by reflection as mxj does. */
public final class Box {
    public record Output(int outlet, String text, double timeMillis) {}

    private final MaxObject object;

    Box(String text) {
        String[] parts = text.split(" @");
        try {
            object = (MaxObject) Class.forName(parts[0].substring("mxj ".length()))
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError("cannot make " + text, e);
        }
        for (String setting : Arrays.copyOfRange(parts, 1, parts.length)) {
            FakeMax.current().check(attributes().contains(setting.split(" ")[0]), "no attribute " + setting);
            send(setting);
        }
    }

    /** Sends what a message box with this text does. */
    public void send(String text) {
        Atom[] atoms = Arrays.stream(text.split(" ")).map(Box::parse).toArray(Atom[]::new);
        if (atoms[0].isInt() || atoms[0].isFloat()) {
            if (atoms.length > 1) {
                object.list(atoms);
            } else if (atoms[0].isInt()) {
                object.inlet(atoms[0].toInt());
            } else {
                object.inlet(atoms[0].toFloat());
            }
            return;
        }
        String word = atoms[0].getString();
        Atom[] arguments = Arrays.copyOfRange(atoms, 1, atoms.length);
        if (word.equals("bang")) {
            object.bang();
        } else if (attributes().contains(word)) {
            call(object.attributes.get(word).setter(), arguments);
        } else if (messages().contains(word)) {
            call(word, arguments);
        } else {
            object.anything(word, arguments);
        }
    }

    public String get(String attribute) {
        Atom[] atoms = (Atom[]) call(object.attributes.get(attribute).getter(), new Atom[0]);
        return Arrays.stream(atoms).map(Atom::toString).collect(Collectors.joining(" "));
    }

    public void loadbang() {
        object.loadbang();
    }

    public void delete() {
        if (!object.isDeleted) {
            object.notifyDeleted();
            object.isDeleted = true;
        }
    }

    public Set<String> attributes() {
        return object.attributes.keySet();
    }

    /** The public void methods, but for the attributes' setters. */
    public Set<String> messages() {
        return methods()
                .filter(method -> method.getReturnType() == void.class)
                .map(Method::getName)
                .filter(name -> object.attributes.values().stream()
                        .noneMatch(a -> a.setter().equals(name)))
                .collect(Collectors.toSet());
    }

    public int inletCount() {
        return object.inletCount;
    }

    public int outletCount() {
        return object.outletCount + (object.hasInfoOutlet ? 1 : 0);
    }

    public List<Output> outputs() {
        return List.copyOf(object.outputs);
    }

    public List<String> outlet(int index) {
        return object.outputs.stream()
                .filter(one -> one.outlet == index)
                .map(Output::text)
                .toList();
    }

    @Override
    public String toString() {
        return object.getClass().getName() + object.outputs;
    }

    private Stream<Method> methods() {
        return Arrays.stream(object.getClass().getMethods())
                .filter(method -> method.getDeclaringClass() != Object.class)
                .filter(method -> !Modifier.isStatic(method.getModifiers()));
    }

    private Object call(String name, Atom[] arguments) {
        Method method =
                methods().filter(m -> m.getName().equals(name)).findFirst().orElseThrow();
        try {
            return method.getParameterCount() == 0 ? method.invoke(object) : method.invoke(object, (Object) arguments);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(name + " failed", e);
        }
    }

    private static Atom parse(String word) {
        if (word.matches("-?\\d+")) {
            return Atom.newAtom(Integer.parseInt(word));
        }
        return word.matches("-?\\d+\\.\\d*") ? Atom.newAtom(Float.parseFloat(word)) : Atom.newAtom(word);
    }
}
