/** A simple drum voice for trying Foretone alone, in a WAV file or on the speakers. */
@NullMarked
package foretone.io.audio;

import org.jspecify.annotations.NullMarked;
