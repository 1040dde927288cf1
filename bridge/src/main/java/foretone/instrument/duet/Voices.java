package foretone.instrument.duet;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sequencer's notes on the stage, from plan to release. Each has an id that no other playing of it shares. */
final class Voices {
    private static final int MAX_VOICES = 512;

    /** A note that sounded this long before the player got there has been forgotten, and sounds again. */
    private static final long FORGOTTEN_NANOS = 1500 * Nanos.MILLISECOND;

    /** The same key within this of a prediction is that prediction, wherever the follower puts it. */
    private static final long SAME_NANOS = 150 * Nanos.MILLISECOND;

    /** Smaller changes to a plan are not worth a message to the hosts. */
    private static final long RETIMING_NANOS = Nanos.MILLISECOND / 2;

    private static final long LEGATO_NANOS = 60 * Nanos.MILLISECOND;

    /** How soon after its time a note is seen to have sounded. */
    private static final long CHECK_NANOS = 10 * Nanos.MILLISECOND;

    private static final class Voice {
        final int id;
        int noteIndex;
        Note note;
        long dueNanos;
        long soundedNanos = Nanos.NEVER;
        long playedNanos = Nanos.NEVER;
        long realLengthNanos = Nanos.NEVER;
        boolean isUnderFermata;
        boolean isPastLift;
        boolean isWanted;
        boolean isEnded;

        Voice(int id, int noteIndex, Note note) {
            this.id = id;
            this.noteIndex = noteIndex;
            this.note = note;
        }

        boolean isConfirmed() {
            return playedNanos != Nanos.NEVER;
        }
    }

    private final Stage stage;
    private final LinkGauge link;
    private final Pedal pedal;
    private final List<Voice> voices = new ArrayList<>();
    private final long[] releasedNanos = new long[128];
    private int nextId;

    Voices(Stage stage, LinkGauge link, Pedal pedal) {
        this.stage = stage;
        this.link = link;
        this.pedal = pedal;
        Arrays.fill(releasedNanos, Nanos.LONG_AGO);
    }

    /** Plans a note or moves its plan, unless it has sounded. A plan lasts only if it is renewed before each sweep. */
    void plan(int noteIndex, long dueNanos, Note note, boolean isUnderFermata) {
        Voice voice = find(noteIndex);
        boolean isNew = voice == null;
        if (voice == null) {
            if (voices.size() >= MAX_VOICES) {
                return;
            }
            voice = add(noteIndex, note);
        }
        voice.isWanted = true;
        boolean isChanged = isNew
                || Math.abs(dueNanos - voice.dueNanos) > RETIMING_NANOS
                || note.velocity() != voice.note.velocity();
        if (isChanged && !hasSounded(voice) && !voice.isConfirmed()) {
            voice.note = note;
            voice.dueNanos = dueNanos;
            voice.isUnderFermata = isUnderFermata;
            stage.plan(voice.id, dueNanos, note);
            stage.hold(voice.id);
        }
    }

    /** Whether a note is planned, or has lately sounded or been played. */
    boolean has(int noteIndex) {
        return find(noteIndex) != null;
    }

    /** Withdraws the plans that were not renewed since the last sweep. */
    void sweep() {
        voices.removeIf(voice -> {
            boolean isWithdrawn = !voice.isWanted && !voice.isConfirmed() && !hasSounded(voice);
            if (isWithdrawn) {
                stage.cancel(voice.id);
            }
            voice.isWanted = false;
            return isWithdrawn;
        });
    }

    /** The player is elsewhere now, so what has sounded no longer stands for its place in the score. */
    void abandon() {
        sweep();
        voices.forEach(voice -> voice.noteIndex = Piece.NONE);
    }

    /** Confirms a played note if a prediction of it has sounded, and says whether one had. */
    boolean confirmSounded(int noteIndex, long playedNanos, Note note) {
        Voice best = null;
        for (Voice voice : voices) {
            if (!voice.isConfirmed() && voice.note.pitch() == note.pitch() && hasSounded(voice)) {
                if (noteIndex != Piece.NONE && voice.noteIndex == noteIndex) {
                    best = voice;
                    break;
                }
                // A prediction of a later note on this key is still needed for that note.
                boolean isFree = noteIndex == Piece.NONE || voice.noteIndex < noteIndex;
                if (best == null && isFree && Math.abs(voice.soundedNanos - playedNanos) < SAME_NANOS) {
                    best = voice;
                }
            }
        }
        if (best == null) {
            return false;
        }
        onPlayed(best, playedNanos);
        stage.confirm(best.id, playedNanos, note);
        return true;
    }

    /** Sounds a played note that has not sounded, at once; or only reports it, if it is part of a backlog. */
    void confirm(int noteIndex, long playedNanos, Note note, boolean isUnderFermata, boolean isSilent) {
        Voice voice = find(noteIndex);
        if (voice == null || voice.isConfirmed() || hasSounded(voice)) {
            voice = add(noteIndex, note);
        }
        voice.note = note;
        voice.dueNanos = playedNanos;
        voice.isUnderFermata = isUnderFermata;
        onPlayed(voice, playedNanos);
        if (isSilent || voices.size() > MAX_VOICES) {
            stage.confirmSilently(voice.id, playedNanos, note);
            voices.remove(voice);
        } else {
            stage.confirm(voice.id, playedNanos, note);
            stage.hold(voice.id);
        }
    }

    /** Takes a real release, in order with the real pedal. */
    void onRelease(Midi release, long nowNanos) {
        releasedNanos[release.data1()] = release.timeNanos();
        for (Voice voice : voices) {
            if (voice.note.pitch() == release.data1() && voice.playedNanos <= release.timeNanos()) {
                voice.realLengthNanos = Math.min(voice.realLengthNanos, release.timeNanos() - voice.playedNanos);
                end(voice, nowNanos);
            }
        }
    }

    /** The pedal has been lifted for a new harmony, so the old one's keys need not wait for it any more. */
    void onLift(long liftNanos) {
        for (Voice voice : voices) {
            voice.isPastLift |=
                    hasSounded(voice) && voice.soundedNanos + voice.note.durationNanos() < liftNanos + LEGATO_NANOS;
        }
    }

    /** Releases what is due, and returns when to call again. */
    long poll(long nowNanos) {
        long nextNanos = Nanos.NEVER;
        for (Voice voice : voices) {
            nextNanos = Math.min(nextNanos, end(voice, nowNanos));
        }
        long forgottenNanos = nowNanos - link.transitNanos() - FORGOTTEN_NANOS;
        voices.removeIf(voice -> voice.isEnded
                ? voice.soundedNanos < forgottenNanos
                : !hasSounded(voice) && voice.dueNanos < forgottenNanos);
        return nextNanos;
    }

    /** Releases a voice if it is time to, and returns when to look at it again. */
    private long end(Voice voice, long nowNanos) {
        if (voice.isEnded) {
            return Nanos.NEVER;
        }
        if (!hasSounded(voice)) {
            return Math.max(voice.dueNanos - stage.leadNanos(), nowNanos) + CHECK_NANOS;
        }
        long endNanos = endNanos(voice, nowNanos);
        if (endNanos - stage.leadNanos() > nowNanos) {
            return endNanos - stage.leadNanos();
        }
        voice.isEnded = true;
        stage.release(voice.id, endNanos);
        return Nanos.NEVER;
    }

    private long endNanos(Voice voice, long nowNanos) {
        if (voice.realLengthNanos != Nanos.NEVER) {
            return voice.soundedNanos + voice.realLengthNanos;
        }
        long expectedNanos = voice.soundedNanos + voice.note.durationNanos();
        if (!voice.isUnderFermata && (voice.isPastLift || !pedal.isInUse(nowNanos))) {
            return expectedNanos;
        }
        return voice.isConfirmed()
                ? voice.soundedNanos + Note.MAX_DURATION_NANOS
                : Math.max(expectedNanos, voice.soundedNanos + link.transitNanos() + SAME_NANOS);
    }

    private void onPlayed(Voice voice, long playedNanos) {
        voice.playedNanos = playedNanos;
        // Its release may have overtaken it.
        if (releasedNanos[voice.note.pitch()] > playedNanos) {
            voice.realLengthNanos = releasedNanos[voice.note.pitch()] - playedNanos;
        }
    }

    private boolean hasSounded(Voice voice) {
        if (voice.soundedNanos == Nanos.NEVER) {
            voice.soundedNanos = stage.soundedNanos(voice.id);
        }
        return voice.soundedNanos != Nanos.NEVER;
    }

    private Voice add(int noteIndex, Note note) {
        Voice voice = new Voice(nextId++, noteIndex, note);
        voices.add(voice);
        return voice;
    }

    private @Nullable Voice find(int noteIndex) {
        for (int i = voices.size() - 1; i >= 0 && noteIndex != Piece.NONE; i--) {
            if (voices.get(i).noteIndex == noteIndex) {
                return voices.get(i);
            }
        }
        return null;
    }
}
