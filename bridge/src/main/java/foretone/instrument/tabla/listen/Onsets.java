package foretone.instrument.tabla.listen;

/** Finds where strokes begin. */
interface Onsets {
    long NONE = Long.MIN_VALUE;

    /** Called after each new sample. Returns the index of an onset that has just been found, or {@link #NONE}. */
    long onSample(Tape tape);
}
