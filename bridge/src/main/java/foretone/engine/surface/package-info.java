/** The table of controls as faders, buttons and labels see it: one number from 0 to 1, at a fixed address. */
@NullMarked
package foretone.engine.surface;

import org.jspecify.annotations.NullMarked;
