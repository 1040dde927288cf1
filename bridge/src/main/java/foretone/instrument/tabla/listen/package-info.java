/** Finds and names the strokes in a stream of samples, having learned them from a few takes. */
@NullMarked
package foretone.instrument.tabla.listen;

import org.jspecify.annotations.NullMarked;
