package foretone.instrument.duet.follow;

import foretone.music.Score;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A score as numbered chords, each being the notes on one tick. Chord -1 is the empty one before the start. */
final class Chords {
    static final int PITCHES = 128;

    /** The most chords that one note may move the place on without it being a jump. */
    static final int MAX_STEP = 8;

    private static final int ORNAMENT_SEMITONES = 2;
    private static final int QUICK_PER_QUARTER = 8;

    private final int[] pitches;
    private final int[] firstNotes;
    private final int[] quickNotesBefore;
    private final long[] ticks;
    private final double[] seconds;
    private final BitSet barStarts = new BitSet();
    private final BitSet neighbours = new BitSet();

    Chords(Score score) {
        List<Score.Written> notes = score.notes();
        pitches = notes.stream().mapToInt(Score.Written::pitch).toArray();
        firstNotes = IntStream.rangeClosed(0, notes.size())
                .filter(i -> i == 0
                        || i == notes.size()
                        || notes.get(i).tick() != notes.get(i - 1).tick())
                .toArray();
        ticks = new long[firstNotes.length - 1];
        Arrays.setAll(ticks, chord -> notes.get(firstNotes[chord]).tick());
        seconds = secondsAt(ticks, score);
        quickNotesBefore = new int[notes.size() + 1];
        for (int i = 0; i < notes.size(); i++) {
            Score.Written note = notes.get(i);
            boolean isQuick = note.isOrnament() || note.lengthTicks() * QUICK_PER_QUARTER <= score.ticksPerQuarter();
            quickNotesBefore[i + 1] = quickNotesBefore[i] + (isQuick ? 1 : 0);
        }
        barStarts.set(0);
        score.bars().forEach(bar -> barStarts.set(atOrAfter(bar.tick())));
        markNeighbours(notes);
    }

    int count() {
        return ticks.length;
    }

    long tick(int chord) {
        return chord < 0 ? -1 : ticks[chord];
    }

    /** At the written tempo. */
    double seconds(int chord) {
        return seconds[chord];
    }

    /** Also defined for {@link #count()}, where it is the number of notes. */
    int firstNote(int chord) {
        return chord < 0 ? 0 : firstNotes[chord];
    }

    int size(int chord) {
        return firstNote(chord + 1) - firstNote(chord);
    }

    int pitch(int note) {
        return pitches[note];
    }

    /** The index of the chord's note at this pitch, or -1. */
    int find(int chord, int pitch) {
        for (int note = firstNote(chord); note < firstNote(chord + 1); note++) {
            if (pitches[note] == pitch) {
                return note;
            }
        }
        return -1;
    }

    /** Grace notes, and notes as short as those of a written-out trill; the end is exclusive. */
    int quickNotes(int fromNote, int toNote) {
        return quickNotesBefore[toNote] - quickNotesBefore[fromNote];
    }

    boolean isBarStart(int chord) {
        return barStarts.get(chord);
    }

    /** Whether the pitch is within a tone of a note that is struck or still held at this chord. */
    boolean isNeighbour(int chord, int pitch) {
        return chord >= 0 && pitch >= 0 && pitch < PITCHES && neighbours.get(chord * PITCHES + pitch);
    }

    /** {@link #count()} for a tick beyond the last note. */
    int atOrAfter(long tick) {
        int found = Arrays.binarySearch(ticks, tick);
        return found < 0 ? -found - 1 : found;
    }

    static boolean isJump(int fromChord, int toChord) {
        return toChord < fromChord || toChord > fromChord + MAX_STEP;
    }

    private void markNeighbours(List<Score.Written> notes) {
        long[] endTicks = new long[PITCHES];
        for (int chord = 0; chord < count(); chord++) {
            for (Score.Written note : notes.subList(firstNote(chord), firstNote(chord + 1))) {
                endTicks[note.pitch()] = note.tick() + Math.max(1, note.lengthTicks());
            }
            for (int pitch = 0; pitch < PITCHES; pitch++) {
                if (endTicks[pitch] > ticks[chord]) {
                    neighbours.set(
                            chord * PITCHES + Math.max(0, pitch - ORNAMENT_SEMITONES),
                            chord * PITCHES + Math.min(PITCHES, pitch + ORNAMENT_SEMITONES + 1));
                }
            }
        }
    }

    private static double[] secondsAt(long[] ticks, Score score) {
        double[] seconds = new double[ticks.length];
        List<Score.Tempo> tempos = score.tempos();
        double tickSeconds = 0.5 / score.ticksPerQuarter();
        double changeSeconds = 0;
        long changeTick = 0;
        int next = 0;
        for (int chord = 0; chord < ticks.length; chord++) {
            while (next < tempos.size() && tempos.get(next).tick() <= ticks[chord]) {
                Score.Tempo tempo = tempos.get(next++);
                changeSeconds += (tempo.tick() - changeTick) * tickSeconds;
                changeTick = tempo.tick();
                tickSeconds = 60 / tempo.quartersPerMinute() / score.ticksPerQuarter();
            }
            seconds[chord] = changeSeconds + (ticks[chord] - changeTick) * tickSeconds;
        }
        return seconds;
    }
}
