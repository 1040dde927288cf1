/** The wire format, sealing, peers, routes and clock offsets. The manual's page on the wire protocol specifies them. */
@NullMarked
package foretone.room;

import org.jspecify.annotations.NullMarked;
