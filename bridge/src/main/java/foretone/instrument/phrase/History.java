package foretone.instrument.phrase;

import foretone.music.Note;

/** The latest strokes in time order. Each has a number that stays when older ones are forgotten. */
final class History {
    static final int CAPACITY = 1024;

    private final double[] seconds = new double[CAPACITY];
    private final int[] voices = new int[CAPACITY];
    private final Note[] notes = new Note[CAPACITY];
    private final int[] counts = new int[Hit.VOICES];
    private int end;

    /** Returns the stroke's number. One that was overtaken moves the later ones up. */
    int add(Hit hit) {
        if (end >= CAPACITY) {
            counts[voice(end)]--;
        }
        counts[hit.voice()]++;
        int at = end++;
        for (; at > start() && seconds(at - 1) > hit.seconds(); at--) {
            put(at, seconds(at - 1), voice(at - 1), note(at - 1));
        }
        put(at, hit.seconds(), hit.voice(), hit.note());
        return at;
    }

    void amend(Hit hit) {
        for (int i = end - 1; i >= start() && seconds(i) > hit.seconds() - 0.01; i--) {
            if (voice(i) == hit.voice() && seconds(i) < hit.seconds() + 0.01) {
                notes[slot(i)] = hit.note();
            }
        }
    }

    int start() {
        return Math.max(0, end - CAPACITY);
    }

    int end() {
        return end;
    }

    static int slot(int number) {
        return number & (CAPACITY - 1);
    }

    double seconds(int number) {
        return seconds[slot(number)];
    }

    int voice(int number) {
        return voices[slot(number)];
    }

    Note note(int number) {
        return notes[slot(number)];
    }

    /** A voice's share of the strokes, never 0. */
    double share(int voice) {
        return (counts[voice] + 1.0) / (end - start() + 4);
    }

    /** How often a voice was struck in the time before the last stroke, up to 16. */
    int recentCount(int voice, double withinSeconds) {
        int count = 0;
        for (int i = end - 1; i >= start() && count < 16 && seconds(i) > seconds(end - 1) - withinSeconds; i--) {
            count += voice(i) == voice ? 1 : 0;
        }
        return count;
    }

    /** The mean time between the latest strokes. */
    double gapSeconds(int strokes) {
        int first = Math.max(start(), end - 1 - strokes);
        return (seconds(end - 1) - seconds(first)) / Math.max(1, end - 1 - first);
    }

    /** How far a time is from the nearest stroke of a voice, among the latest; at most a second. */
    double distanceSeconds(int voice, double atSeconds) {
        double nearest = 1;
        for (int i = end - 1; i >= start() && seconds(i) > atSeconds - nearest; i--) {
            if (voice(i) == voice) {
                nearest = Math.min(nearest, Math.abs(seconds(i) - atSeconds));
            }
        }
        return nearest;
    }

    private void put(int number, double atSeconds, int voice, Note note) {
        seconds[slot(number)] = atSeconds;
        voices[slot(number)] = voice;
        notes[slot(number)] = note;
    }
}
