package foretone.instrument.duet;

import foretone.instrument.Method;
import foretone.instrument.duet.follow.Follower;
import foretone.music.Midi;
import foretone.music.Score;
import foretone.music.Text;
import java.util.ArrayList;
import java.util.List;

/** The player's own store of one piece's lore: what earlier runs kept, and each recorded take once. */
final class Rehearsals {
    private static final long FNV_PRIME = 0x100000001B3L;

    private final Score score;
    private final Piece piece;
    private final List<List<Midi>> takes;
    private Lore lore;
    private List<Long> files = new ArrayList<>();
    private long playedNotes;

    Rehearsals(Score score, Piece piece, List<List<Midi>> takes) {
        this.score = score;
        this.piece = piece;
        this.takes = takes;
        lore = new Lore(piece);
    }

    /** From the notes alone, so that a score keeps its memory when it is renamed or given new dynamics. */
    String name() {
        long hash = 1;
        for (Score.Written note : score.notes()) {
            hash = mix(mix(hash, note.tick() * 960 / score.ticksPerQuarter()), note.pitch());
        }
        return Text.format("%012x", hash >>> 16);
    }

    Lore lore() {
        return lore;
    }

    void countNote() {
        playedNotes++;
    }

    /** Replaces the lore. The recorded takes must then be studied again. */
    void recall(byte[] bytes) {
        Lore kept = new Lore(piece);
        Memory memory = Memory.read(bytes, kept);
        lore = kept;
        files = new ArrayList<>(memory.files());
        playedNotes = memory.playedNotes();
    }

    byte[] memory() {
        return lore.isEmpty()
                ? new byte[0]
                : new Memory(score.title(), piece.noteCount(), playedNotes, files).write(lore);
    }

    /** Learns the recorded takes that are new. Returns the places in the list of those that are not of this piece. */
    List<Integer> study() {
        List<Integer> strangers = new ArrayList<>();
        for (int i = 0; i < takes.size(); i++) {
            List<Midi> take = takes.get(i);
            long fingerprint = fingerprint(take);
            if (files.contains(fingerprint)) {
                continue;
            }
            if (3 * play(take, new Lore(piece))
                    <= take.stream().filter(midi -> midi.kind() == Midi.NOTE_ON).count()) {
                strangers.add(i);
            } else {
                playedNotes += play(take, lore);
                files.add(fingerprint);
            }
        }
        return strangers;
    }

    /** Returns how many of its notes are in the score. */
    private long play(List<Midi> take, Lore taught) {
        Tracker tracker = new Tracker(Follower.of(score, Method.BEST), new Learner(piece, taught));
        long placed = 0;
        for (Midi midi : take) {
            placed += tracker.onMidi(midi) == Piece.NONE ? 0 : 1;
        }
        tracker.endRun();
        return placed;
    }

    private static long fingerprint(List<Midi> take) {
        long hash = 1;
        for (Midi midi : take) {
            hash = mix(mix(hash, midi.timeNanos()), midi.slot() * 128L + midi.data2());
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        return Long.rotateLeft((hash ^ value) * FNV_PRIME, 31) * FNV_PRIME;
    }
}
