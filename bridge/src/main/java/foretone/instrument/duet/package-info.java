/** Two pianists and a score: each is followed at home, and played by a sequencer at the far end. */
@NullMarked
package foretone.instrument.duet;

import org.jspecify.annotations.NullMarked;
