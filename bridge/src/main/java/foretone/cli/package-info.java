/** The commands. */
@NullMarked
package foretone.cli;

import org.jspecify.annotations.NullMarked;
