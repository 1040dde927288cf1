package foretone.mxj;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One OSC message. Arguments are Integer, Float or String. */
public final class Message {
    public static final String ROOT = "/foretone/";

    private final String address;
    private final List<Object> arguments;
    private final String types;

    public Message(String address, List<?> arguments) {
        this.address = address;
        this.arguments = Collections.unmodifiableList(new ArrayList<>(arguments));
        StringBuilder tags = new StringBuilder();
        for (Object argument : arguments) {
            tags.append(argument instanceof Integer ? 'i' : argument instanceof Float ? 'f' : 's');
        }
        types = tags.toString();
    }

    /** A message to the address {@code /foretone/WORD}. */
    public static Message of(String word, Object... arguments) {
        return new Message(ROOT + word, Arrays.asList(arguments));
    }

    public String address() {
        return address;
    }

    /** The address after {@code /foretone/}, or all of any other. */
    public String word() {
        return address.startsWith(ROOT) ? address.substring(ROOT.length()) : address;
    }

    public List<Object> arguments() {
        return arguments;
    }

    public String types() {
        return types;
    }

    /** Further arguments are allowed, so that a later bridge can add some. */
    public boolean is(String word, String firstTypes) {
        return word().equals(word) && types.startsWith(firstTypes);
    }

    public String text(int index) {
        return (String) arguments.get(index);
    }

    public int whole(int index) {
        return (Integer) arguments.get(index);
    }

    public float number(int index) {
        return (Float) arguments.get(index);
    }

    @Override
    public String toString() {
        return address + " " + arguments;
    }
}
