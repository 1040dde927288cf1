package foretone.instrument.duet;

import foretone.music.Midi;
import foretone.music.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Adds what is being played to the lore, a little behind the player, so that any stretch of a take counts. */
final class Learner {
    /** A take's tempo at a chord is judged from this many chords on either side. */
    private static final int AROUND = 16;

    /** An interval that is this much longer than written, and this many times, is a stop and not an interpretation. */
    private static final double STOP_SECONDS = 3;

    private static final double STOP_RATIO = 4;
    private static final int MAX_SKIPPED = 4;
    private static final double MAX_SPREAD_SECONDS = 1;

    private static final class Visit {
        final int chord;
        final long timeNanos;
        final BitSet played = new BitSet();
        double seconds = Double.NaN;

        /** The interval over the lore's. */
        double ratio = Double.NaN;

        boolean wasLifted;

        Visit(int chord, long timeNanos) {
            this.chord = chord;
            this.timeNanos = timeNanos;
        }
    }

    private final Piece piece;
    private final Lore lore;
    private final List<Visit> visits = new ArrayList<>();
    private final double[] ratios = new double[2 * AROUND + MAX_SKIPPED + 2];
    private final int[] heldNotes = new int[128];
    private final long[] heldNanos = new long[128];
    private int learnedCount;
    private boolean isPedalDown;
    private long liftNanos = Nanos.LONG_AGO;

    Learner(Piece piece, Lore lore) {
        this.piece = piece;
        this.lore = lore;
        Arrays.fill(heldNotes, Piece.NONE);
    }

    void onNote(int note, Midi played) {
        int chord = piece.chordOf(note);
        if (!visits.isEmpty() && (chord > last().chord + 1 + MAX_SKIPPED || chord < last().chord - AROUND)) {
            endRun();
        }
        if (visits.isEmpty() || chord > last().chord) {
            arrive(chord, played.timeNanos());
        }
        int place = visits.size() - 1 - (last().chord - chord);
        if (place >= learnedCount) {
            Visit visit = visits.get(place);
            visit.played.set(note - piece.chord(chord).firstNote());
            double spread = Nanos.toSeconds(played.timeNanos() - visit.timeNanos);
            lore.add(note, Lore.Trait.SPREAD, Math.min(MAX_SPREAD_SECONDS, spread));
            lore.add(note, Lore.Trait.VELOCITY, played.data2());
            heldNotes[played.data1()] = note;
            heldNanos[played.data1()] = played.timeNanos();
        }
    }

    /** Takes anything but the start of a note. */
    void onChange(Midi midi) {
        if (midi.kind() == Midi.NOTE_OFF && heldNotes[midi.data1()] != Piece.NONE) {
            double seconds = Nanos.toSeconds(midi.timeNanos() - heldNanos[midi.data1()]);
            lore.add(heldNotes[midi.data1()], Lore.Trait.LENGTH, seconds);
            heldNotes[midi.data1()] = Piece.NONE;
        } else if (Pedal.isSustain(midi)) {
            if (isPedalDown && !Pedal.isDown(midi)) {
                onLift(midi.timeNanos());
            }
            isPedalDown = Pedal.isDown(midi);
        }
    }

    /** The player has stopped or jumped: what is pending is learned, and the next note starts a new run. */
    void endRun() {
        catchUp();
        visits.clear();
        learnedCount = 0;
    }

    /** Learns what is pending, and lets the run go on. */
    void catchUp() {
        while (learnedCount < visits.size()) {
            learn(visits.get(learnedCount++));
        }
        while (learnedCount > AROUND) {
            visits.remove(0);
            learnedCount--;
        }
    }

    private void onLift(long timeNanos) {
        if (!visits.isEmpty() && timeNanos - last().timeNanos < Pedal.CHANGE_NANOS) {
            last().wasLifted = true;
        } else {
            liftNanos = timeNanos;
        }
    }

    private void arrive(int chord, long timeNanos) {
        if (visits.isEmpty()) {
            visits.add(new Visit(chord, timeNanos));
            return;
        }
        Visit from = last();
        double startSeconds = piece.chord(from.chord).seconds();
        double written = Math.max(1e-6, piece.chord(chord).seconds() - startSeconds);
        double taken = Nanos.toSeconds(timeNanos - from.timeNanos);
        boolean isStop = taken > written + STOP_SECONDS && taken > written * STOP_RATIO;
        for (int next = from.chord + 1; next <= chord; next++) {
            double share = (piece.chord(next).seconds() - startSeconds) / written;
            Visit visit = new Visit(next, from.timeNanos + Nanos.ofSeconds(taken * share));
            if (!isStop) {
                visit.seconds = taken * piece.intervalSeconds(next) / written;
                visit.ratio = visit.seconds / usualSeconds(next);
            }
            visits.add(visit);
        }
        last().wasLifted = timeNanos - liftNanos < Pedal.CHANGE_NANOS / 2;
        while (visits.size() - learnedCount > AROUND) {
            learn(visits.get(learnedCount++));
            if (learnedCount > AROUND) {
                visits.remove(0);
                learnedCount--;
            }
        }
    }

    private double usualSeconds(int chord) {
        double sum = 0;
        for (int age = 0; age < lore.intervalCount(chord); age++) {
            sum += lore.intervalSeconds(chord, age);
        }
        return sum / lore.intervalCount(chord);
    }

    /** Takes are brought to one tempo, between theirs, so that slow practice teaches its shape without blurring it. */
    private void learn(Visit visit) {
        if (!Double.isNaN(visit.seconds)) {
            double pace = Double.isNaN(visit.ratio) ? 1 : medianRatio();
            double stretch = Math.pow(pace, 1.0 / Math.min(3, lore.intervalCount(visit.chord) + 1));
            lore.addInterval(visit.chord, visit.seconds / pace * stretch, stretch);
        }
        lore.addLift(visit.chord, visit.wasLifted);
        Chord chord = piece.chord(visit.chord);
        for (int note = chord.firstNote(); note < chord.endNote(); note++) {
            lore.add(note, Lore.Trait.PRESENCE, visit.played.get(note - chord.firstNote()) ? 1 : 0);
        }
    }

    private double medianRatio() {
        int count = 0;
        for (Visit visit : visits) {
            if (!Double.isNaN(visit.ratio)) {
                ratios[count++] = visit.ratio;
            }
        }
        Arrays.sort(ratios, 0, count);
        return Math.max(0.2, Math.min(5, ratios[count / 2]));
    }

    private Visit last() {
        return visits.get(visits.size() - 1);
    }
}
