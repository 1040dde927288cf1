/** One player's bridge: it wires an instrument, the room and the playout together, and holds the table of controls. */
@NullMarked
package foretone.engine;

import org.jspecify.annotations.NullMarked;
