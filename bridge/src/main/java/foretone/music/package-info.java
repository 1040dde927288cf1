/** Values that every other package shares: time, notes, inputs, and the stage that notes are planned on. */
@NullMarked
package foretone.music;

import org.jspecify.annotations.NullMarked;
