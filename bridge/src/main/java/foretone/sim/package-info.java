/** Simulated clocks and links, on which the same engine runs as in a live room. */
@NullMarked
package foretone.sim;

import org.jspecify.annotations.NullMarked;
