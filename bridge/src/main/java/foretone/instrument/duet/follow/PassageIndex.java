package foretone.instrument.duet.follow;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/**
 * Finds where a short passage is written. A passage is a note and the top or bottom line of the chords before it,
 * which does not depend on the order in which the notes of a chord are struck.
 */
final class PassageIndex {
    /** Chords before the note. Short passages find a player soon, and long ones tell a large score's places apart. */
    static final int MAX_CHORDS = 5;

    private static final int CHORD_BITS = 20;
    private static final long CHORD_MASK = (1L << CHORD_BITS) - 1;

    enum Line {
        TOP,
        BOTTOM
    }

    /** Sorted; each holds a passage's hash above the chord that it starts on. */
    private final long[] entries;

    PassageIndex(Chords chords) {
        LongStream.Builder all = LongStream.builder();
        for (int chord = 0; chord < chords.count(); chord++) {
            for (int note = chords.firstNote(chord); note < chords.firstNote(chord + 1); note++) {
                all.add(entry(passage(chords.pitch(note)), chord));
                for (Line line : Line.values()) {
                    long passage = passage(chords.pitch(note));
                    for (int start = chord - 1; start >= Math.max(0, chord - MAX_CHORDS); start--) {
                        int outer = line == Line.TOP ? chords.firstNote(start + 1) - 1 : chords.firstNote(start);
                        passage = precededBy(passage, line, chords.pitch(outer));
                        all.add(entry(passage, start));
                    }
                }
            }
        }
        entries = all.build().toArray();
        Arrays.sort(entries);
    }

    static long passage(int pitch) {
        return mix(pitch + 1L);
    }

    static long precededBy(long passage, Line line, int pitch) {
        return mix(passage + pitch + (line == Line.TOP ? Chords.PITCHES : 0));
    }

    /** Gives the chords that the passage starts on, nearest first, up to a limit. */
    void nearest(long passage, int toChord, int limit, IntConsumer starts) {
        long wanted = entry(passage, toChord);
        int found = Arrays.binarySearch(entries, wanted);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        for (int given = 0; given < limit; given++) {
            boolean hasBelow = below >= 0 && (entries[below] ^ wanted) >>> CHORD_BITS == 0;
            boolean hasAbove = above < entries.length && (entries[above] ^ wanted) >>> CHORD_BITS == 0;
            if (hasBelow && (!hasAbove || wanted - entries[below] <= entries[above] - wanted)) {
                starts.accept((int) (entries[below--] & CHORD_MASK));
            } else if (hasAbove) {
                starts.accept((int) (entries[above++] & CHORD_MASK));
            } else {
                return;
            }
        }
    }

    private static long entry(long passage, int chord) {
        return (passage & ~CHORD_MASK) | chord;
    }

    private static long mix(long value) {
        long mixed = value * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }
}
