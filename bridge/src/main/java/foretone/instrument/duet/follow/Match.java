package foretone.instrument.duet.follow;

/**
 * What a follower makes of one played note.
 *
 * @param noteIndex into {@code score.notes()}, or -1 for a note that is not in the score
 * @param tick the player's place, also when the note is unmatched; -1 before the start. It is the furthest chord
 *     reached, so a note from a hand that lags has an earlier tick of its own
 * @param confidence 0 to 1, that the place is right
 * @param isJump the place moved other than onward by a few notes: a restart, or a correction
 * @param isLost the player seems to be off the score; the place then stays where they left it
 */
public record Match(int noteIndex, long tick, double confidence, boolean isJump, boolean isLost) {}
