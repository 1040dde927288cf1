package foretone.instrument.phrase;

/** A stroke that may come, and the chance that it does. */
record Guess(Hit hit, double chance) {}
