/** Carries any MIDI or OSC across the room as it was played, a little late and with its timing restored. */
@NullMarked
package foretone.instrument.thru;

import org.jspecify.annotations.NullMarked;
