package foretone.music;

/** Something that the user can put right. The message is one line that names the cause and the cure. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badUse;

    private Problem(String message, boolean badUse) {
        super(message);
        this.badUse = badUse;
    }

    /** The command line is wrong. */
    public static Problem badUse(String message) {
        return new Problem(message, true);
    }

    /** A file, port or device let us down. */
    public static Problem failure(String message) {
        return new Problem(message, false);
    }

    public boolean isBadUse() {
        return badUse;
    }

    /** The message, which is never null. */
    public String line() {
        return String.valueOf(getMessage());
    }
}
