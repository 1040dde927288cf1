/** Reliable transfer of scores and small files. Receivers ask for what they lack, at a pace that builds no queue. */
@NullMarked
package foretone.engine.transfer;

import org.jspecify.annotations.NullMarked;
