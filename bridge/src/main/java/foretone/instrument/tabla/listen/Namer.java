package foretone.instrument.tabla.listen;

/** Says which bol a stroke is. For one thread. */
interface Namer {
    /** The confidence runs from 0 to 1. */
    record Verdict(int bol, double confidence) {}

    /** How many samples from the onset on it needs. */
    int span();

    Verdict name(Tape tape, long onset, Attack attack);
}
