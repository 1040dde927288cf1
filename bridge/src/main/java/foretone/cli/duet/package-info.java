/** Commands that belong to the duet instrument. */
@NullMarked
package foretone.cli.duet;

import org.jspecify.annotations.NullMarked;
