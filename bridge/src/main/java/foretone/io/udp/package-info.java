/** UDP sockets, and the timing thread that steps a station in real time. */
@NullMarked
package foretone.io.udp;

import org.jspecify.annotations.NullMarked;
