package foretone.instrument.duet.follow;

/**
 * A played note.
 *
 * @param seconds since the first note
 * @param gapSeconds since the note before
 * @param isTrilled it alternates quickly with a neighbouring key
 */
record Key(double seconds, int pitch, double gapSeconds, boolean isTrilled) {}
