/** OSC in and out. JavaOSC is only the codec: its own sockets die on a malformed packet. */
@NullMarked
package foretone.io.osc;

import org.jspecify.annotations.NullMarked;
