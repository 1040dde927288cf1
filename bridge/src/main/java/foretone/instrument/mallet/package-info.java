/** Predicts a mallet's strike from its height on the way down, so that a distant listener hears it as it lands. */
@NullMarked
package foretone.instrument.mallet;

import org.jspecify.annotations.NullMarked;
