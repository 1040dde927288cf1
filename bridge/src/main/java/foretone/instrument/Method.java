package foretone.instrument;

/** Which algorithm a sender half runs. */
public enum Method {
    /** Foretone's own. */
    BEST,
    /** The published one, as a baseline. */
    PAPER
}
