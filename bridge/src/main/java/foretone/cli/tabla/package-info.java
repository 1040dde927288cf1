/** Commands that belong to the tabla instrument. */
@NullMarked
package foretone.cli.tabla;

import org.jspecify.annotations.NullMarked;
