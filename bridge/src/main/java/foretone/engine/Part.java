package foretone.engine;

import foretone.instrument.FlagValues;
import foretone.instrument.Instrument;
import foretone.instrument.Method;

/** What this bridge's player plays, and how. */
public record Part(Instrument instrument, Method method, FlagValues flags) {
    /** The default method, with flags that need no file. */
    public static Part demo(Instrument instrument) {
        return new Part(instrument, Method.BEST, instrument.demoFlags());
    }
}
