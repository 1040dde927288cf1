/** Score following: says, as each note is played, which written note it is. See docs/following.md. */
@NullMarked
package foretone.instrument.duet.follow;

import org.jspecify.annotations.NullMarked;
