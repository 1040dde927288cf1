package foretone.instrument.duet;

import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the sustain pedal in step with predicted notes. The real pedal comes a link's delay after them, which would
 * smear each new harmony, so it is lifted early where the player is expected to change it. Their own movements then
 * take over again.
 */
final class Pedal {
    /** A lift this soon after a chord belongs to it. */
    static final long CHANGE_NANOS = 200 * Nanos.MILLISECOND;

    private static final int SUSTAIN = 64;
    private static final int DOWN = 64;
    private static final long IN_USE_NANOS = 400 * Nanos.MILLISECOND;

    private final Stage stage;
    private @Nullable Midi real;
    private long downNanos = Nanos.LONG_AGO;

    /** While the pedal is up ahead of the player, the time of the chord that lifted it. */
    private long liftedNanos = Nanos.NEVER;

    private long newBassNanos = Nanos.LONG_AGO;
    private boolean hasLiftedForBass = true;

    /** How often the player lifts for a new bass note. */
    private double bassShare;

    Pedal(Stage stage) {
        this.stage = stage;
    }

    static boolean isSustain(Midi midi) {
        return midi.kind() == Midi.CONTROL && midi.data1() == SUSTAIN;
    }

    static boolean isDown(Midi sustain) {
        return sustain.data2() >= DOWN;
    }

    /** Whether a key must wait for its real release, since a press still on its way may be meant to catch it. */
    boolean isInUse(long nowNanos) {
        return isReallyDown() || nowNanos - downNanos < IN_USE_NANOS;
    }

    /** Takes a real movement of the sustain pedal. */
    void perform(Midi played, long dueNanos) {
        if (isReallyDown()) {
            downNanos = dueNanos;
            hasLiftedForBass |= !isDown(played) && played.timeNanos() - newBassNanos < CHANGE_NANOS;
        }
        real = played;
        if (liftedNanos == Nanos.NEVER || !isDown(played)) {
            liftedNanos = Nanos.NEVER;
            stage.perform(played, dueNanos);
        }
    }

    /** The player has really played a new bass note. */
    void onNewBass(long playedNanos) {
        if (isReallyDown()) {
            bassShare += ((hasLiftedForBass ? 1 : 0) - bassShare) / 6;
            hasLiftedForBass = false;
            newBassNanos = playedNanos;
        }
    }

    /** Lifts for a predicted chord if the player is likely to, and says whether it did. The share may be NaN. */
    boolean liftFor(double rehearsedShare, boolean isNewBass, long dueNanos) {
        double chance = Double.isNaN(rehearsedShare) ? (isNewBass ? bassShare : 0) : rehearsedShare;
        if (real == null || !isDown(real) || liftedNanos != Nanos.NEVER || chance <= 0.6) {
            return false;
        }
        liftedNanos = dueNanos;
        stage.perform(new Midi(dueNanos, real.status(), SUSTAIN, 0), dueNanos);
        return true;
    }

    /** Puts the pedal back if the player has kept theirs down after all. Returns when to call again. */
    long poll(long transitNanos, long nowNanos) {
        if (liftedNanos == Nanos.NEVER || real == null) {
            return Nanos.NEVER;
        }
        long knownNanos = liftedNanos + CHANGE_NANOS + transitNanos;
        if (nowNanos < knownNanos) {
            return knownNanos;
        }
        liftedNanos = Nanos.NEVER;
        stage.perform(real.at(nowNanos), nowNanos + stage.leadNanos());
        return Nanos.NEVER;
    }

    private boolean isReallyDown() {
        return real != null && isDown(real);
    }
}
