/** What an instrument is: a way of hiding delay, as a sender half and a receiver half. Each has a subpackage. */
@NullMarked
package foretone.instrument;

import org.jspecify.annotations.NullMarked;
