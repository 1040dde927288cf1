package foretone.instrument;

/**
 * Up to which one-way delay an instrument serves, as measured or published.
 *
 * @param goodMillis up to here, nearly every note is on time
 * @param usableMillis up to here, it can still be played
 */
public record Reach(double goodMillis, double usableMillis) {}
