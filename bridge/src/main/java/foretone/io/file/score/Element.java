package foretone.io.file.score;

import foretone.music.Text;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An XML element. What is missing reads as empty, since nearly everything in MusicXML is optional. */
public record Element(String name, int line, Map<String, String> attributes, String text, List<Element> children) {
    static final Element NONE = new Element("", 0, Map.of(), "", List.of());

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");

    /** A value that makes no sense. The message says where, but not in which file. */
    static final class Flaw extends RuntimeException {
        private static final long serialVersionUID = 1;

        Flaw(Element at, String what) {
            super("at line " + at.line() + ": " + what);
        }
    }

    public Element child(String childName) {
        for (Element child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return NONE;
    }

    public String attribute(String attributeName) {
        return attributes.getOrDefault(attributeName, "");
    }

    List<Element> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The children of every child of that name. */
    List<Element> within(String childName) {
        return all(childName).stream().flatMap(child -> child.children.stream()).toList();
    }

    boolean has(String childName) {
        return !child(childName).name.isEmpty();
    }

    /** A child's number, or {@code otherwise} if there is no such child. */
    double number(String childName, double lowest, double highest, double otherwise) {
        if (!has(childName)) {
            return otherwise;
        }
        Element child = child(childName);
        double value = decimal(child.text);
        if (!(value >= lowest && value <= highest)) {
            throw new Flaw(
                    child,
                    Text.format(
                            "<%s> is '%s', where a number from %,.0f to %,.0f belongs",
                            childName, Text.printable(child.text, 20), lowest, highest));
        }
        return value;
    }

    /** NaN for what is no number. Some programs write a decimal comma. */
    static double decimal(String text) {
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }
}
