/** Sound coming in: from a driver's thread, through a bounded queue, to a thread that may take its time. */
@NullMarked
package foretone.io.audio.in;

import org.jspecify.annotations.NullMarked;
