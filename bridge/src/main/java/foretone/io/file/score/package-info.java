/** Turns MIDI and MusicXML into staves of notes in playing order, and picks a player's part from them. */
@NullMarked
package foretone.io.file.score;

import org.jspecify.annotations.NullMarked;
