/** Schedules, replaces and cancels notes, sounds each once, and always releases it. */
@NullMarked
package foretone.playout;

import org.jspecify.annotations.NullMarked;
