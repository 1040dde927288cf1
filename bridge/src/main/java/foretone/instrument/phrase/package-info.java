/** The phrase predictor, and the instrument that uses it for MIDI drums. */
@NullMarked
package foretone.instrument.phrase;

import org.jspecify.annotations.NullMarked;
