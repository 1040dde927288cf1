/** The checks that {@code foretone doctor} runs. */
@NullMarked
package foretone.cli.doctor;

import org.jspecify.annotations.NullMarked;
