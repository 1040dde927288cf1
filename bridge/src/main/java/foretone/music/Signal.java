package foretone.music;

import java.util.List;

/**
 * Something that an instrument reports beside its notes. It leaves as {@code /foretone/WORD}, with the player's name
 * before its arguments.
 *
 * @param arguments Integer, Float or String
 * @param level 0 to 1, for the MIDI controller that a listener may assign to the word; NaN if it has no such value
 */
public record Signal(String word, List<?> arguments, double level) {}
