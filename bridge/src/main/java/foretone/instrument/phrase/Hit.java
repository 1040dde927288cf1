package foretone.instrument.phrase;

import foretone.music.Note;

/**
 * A stroke as a predictor sees it.
 *
 * @param voice the same for strokes that stand in for each other; below {@link #VOICES}
 */
record Hit(double seconds, int voice, Note note) {
    static final int VOICES = 64;
}
