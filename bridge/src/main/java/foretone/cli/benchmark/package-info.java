/** Speed measurements, each on generated input, on loopback, and beside its baseline where it has one. */
@NullMarked
package foretone.cli.benchmark;

import org.jspecify.annotations.NullMarked;
