package foretone.engine;

import foretone.instrument.FlagValues;
import foretone.instrument.Instrument;
import foretone.instrument.Method;

/** What this bridge's player plays, and how. */
public record Part(Instrument instrument, Method method, FlagValues flags) {}
