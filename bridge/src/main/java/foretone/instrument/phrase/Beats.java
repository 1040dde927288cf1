package foretone.instrument.phrase;

import foretone.music.Nanos;
import foretone.music.Signal;
import foretone.music.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports each beat at the moment the player reaches it, by running on from the last known place. */
public final class Beats {
    private static final double SLOWEST_BPM = 40;
    private static final double FASTEST_BPM = 240;

    /**
     * A place in the music.
     *
     * @param beat counted from 0, within the cycle if there is one
     * @param tala empty if no cycle is known
     */
    public record Place(long timeNanos, double beat, double beatSeconds, String tala, int cycleBeats) {}

    private final Stage stage;
    private @Nullable Place place;
    private long reportedNanos = Nanos.LONG_AGO;
    private boolean isPlaying;

    Beats(Stage stage) {
        this.stage = stage;
    }

    /** A place in a tala, which goes before the bare pulse until {@link #loseTala}. */
    public void follow(Place known) {
        place = known;
    }

    public void loseTala() {
        if (isInTala()) {
            place = null;
        }
    }

    void followPulse(Place known) {
        if (!isInTala()) {
            place = known;
        }
    }

    void setPlaying(boolean isPlaying) {
        this.isPlaying = isPlaying;
        if (!isPlaying) {
            place = null;
        }
    }

    long poll(long nowNanos) {
        Place from = place;
        if (from == null || !isPlaying) {
            return Nanos.NEVER;
        }
        long beatNanos = Nanos.ofSeconds(from.beatSeconds);
        long finalNanos = nowNanos + stage.leadNanos();
        long earliestNanos = Math.max(reportedNanos + beatNanos / 2, finalNanos - beatNanos / 4);
        double beat = Math.ceil(from.beat + (double) (earliestNanos - from.timeNanos) / beatNanos);
        long dueNanos = from.timeNanos + Math.round((beat - from.beat) * beatNanos);
        if (dueNanos > finalNanos) {
            return dueNanos - stage.leadNanos();
        }
        reportedNanos = dueNanos;
        double bpm = 60 / from.beatSeconds;
        int count = isInTala() ? Math.floorMod((int) beat, from.cycleBeats) : (int) beat;
        double level = Math.max(0, Math.min(1, (bpm - SLOWEST_BPM) / (FASTEST_BPM - SLOWEST_BPM)));
        stage.signal(new Signal("tempo", List.of((float) bpm, (float) count), level), dueNanos);
        if (isInTala()) {
            List<Object> arguments = List.of(from.tala, count + 1, from.cycleBeats, count == 0 ? 1 : 0);
            stage.signal(new Signal("tala", arguments, (double) count / from.cycleBeats), dueNanos);
        }
        return poll(nowNanos);
    }

    private boolean isInTala() {
        return place != null && !place.tala.isEmpty();
    }
}
