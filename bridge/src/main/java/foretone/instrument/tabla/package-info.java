/** Tabla: bols, talas, and their way through the phrase predictor. */
@NullMarked
package foretone.instrument.tabla;

import org.jspecify.annotations.NullMarked;
