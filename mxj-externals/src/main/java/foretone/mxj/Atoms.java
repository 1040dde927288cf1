package foretone.mxj;

import com.cycling74.max.Atom;
import java.util.ArrayList;
import java.util.List;

/** Converts between Max's atoms and Integer, Float and String. */
public final class Atoms {
    private Atoms() {}

    public static Atom[] of(Object... values) {
        Atom[] atoms = new Atom[values.length];
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof Integer) {
                atoms[i] = Atom.newAtom(((Integer) value).intValue());
            } else if (value instanceof Float) {
                atoms[i] = Atom.newAtom(((Float) value).floatValue());
            } else {
                atoms[i] = Atom.newAtom(value.toString());
            }
        }
        return atoms;
    }

    public static List<Object> values(Atom[] atoms) {
        List<Object> values = new ArrayList<>();
        for (Atom atom : atoms) {
            if (atom.isInt()) {
                values.add(atom.toInt());
            } else if (atom.isFloat()) {
                values.add(atom.toFloat());
            } else {
                values.add(atom.getString());
            }
        }
        return values;
    }

    /** NaN for a symbol. */
    public static float number(Atom atom) {
        return atom.isInt() || atom.isFloat() ? atom.toFloat() : Float.NaN;
    }

    /** NaN if there is none. */
    public static float firstNumber(Atom[] atoms) {
        return atoms.length == 0 ? Float.NaN : number(atoms[0]);
    }

    /** Whether they switch something on, as any number but 0 does. */
    public static boolean isOn(Atom[] atoms) {
        return Math.abs(firstNumber(atoms)) > 0;
    }
}
