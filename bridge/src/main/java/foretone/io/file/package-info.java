/** The files that Foretone reads and writes: tables, MIDI files and plots. */
@NullMarked
package foretone.io.file;

import org.jspecify.annotations.NullMarked;
