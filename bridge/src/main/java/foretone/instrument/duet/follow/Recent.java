package foretone.instrument.duet.follow;

import foretone.music.Nanos;

/** The last few played notes. They are counted back from the latest, which is 0. */
final class Recent {
    static final int CAPACITY = 32;

    private static final double TRILL_STEP_SECONDS = 0.2;
    private static final double SAME_CHORD_SECONDS = 0.05;

    private final Key[] keys = new Key[CAPACITY];
    private long count;
    private long firstNanos;

    Key add(long timeNanos, int pitch) {
        if (count == 0) {
            firstNanos = timeNanos;
        }
        double lastSeconds = count == 0 ? 0 : get(0).seconds();
        double seconds = Math.max(lastSeconds, Nanos.toSeconds(timeNanos - firstNanos));
        Key key = new Key(seconds, pitch, seconds - lastSeconds, isTrilled(seconds, pitch));
        count++;
        keys[slot(0)] = key;
        return key;
    }

    void clear() {
        count = 0;
    }

    int size() {
        return (int) Math.min(count, CAPACITY);
    }

    Key get(int back) {
        return keys[slot(back)];
    }

    /** Where in an array of {@link #CAPACITY} to keep something about this note. */
    int slot(int back) {
        return (int) ((count - 1 - back) % CAPACITY);
    }

    /** The first of the notes that were struck together with this one. */
    int chordStart(int back) {
        int start = back;
        while (start + 1 < size() && get(start).gapSeconds() < SAME_CHORD_SECONDS) {
            start++;
        }
        return start;
    }

    private boolean isTrilled(double seconds, int pitch) {
        boolean hasAlternated = false;
        for (int back = 0; back < size() && seconds - get(back).seconds() < 2 * TRILL_STEP_SECONDS; back++) {
            int semitones = Math.abs(get(back).pitch() - pitch);
            if (semitones == 0) {
                return hasAlternated;
            }
            hasAlternated |= semitones <= 2;
        }
        return false;
    }
}
