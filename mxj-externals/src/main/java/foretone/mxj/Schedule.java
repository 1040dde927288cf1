package foretone.mxj;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sounds each note once, although a predicted one is announced twice: ahead by {@code predict}, and at its moment by
 * {@code note}, which has no id. Whichever is due first sounds, and the other is matched to it by its key. Notes that
 * were never predicted come only as {@code note}. Times are on Max's clock.
 */
public final class Schedule {
    /** A sounded prediction whose note has not come after this long was withdrawn, and will get no release. */
    static final double NOTE_WAIT_MILLIS = 1000;

    static final int MAX_PLANS = 4096;

    /** Max's clock may wake a rounding error before the time that it was set for. */
    private static final double SLACK_MILLIS = 0.001;

    private static final class Plan {
        final int id;
        final Note note;
        final double soundMillis;
        double dueMillis;
        boolean hasSounded;

        Plan(int id, Note note, double dueMillis, double soundMillis) {
            this.id = id;
            this.note = note;
            this.dueMillis = dueMillis;
            this.soundMillis = soundMillis;
        }

        double nextMillis() {
            return hasSounded ? dueMillis + NOTE_WAIT_MILLIS : soundMillis;
        }
    }

    private final Keyboard keyboard;
    private final List<Plan> plans = new ArrayList<>();

    public Schedule(Keyboard keyboard) {
        this.keyboard = keyboard;
    }

    public void onPredict(int id, Note note, double dueMillis, double earlyMillis) {
        Plan earlier = withId(note.player, id);
        if (earlier != null && earlier.hasSounded && earlier.note.sharesKeyWith(note)) {
            earlier.dueMillis = dueMillis;
            return;
        }
        onCancel(note.player, id);
        // One that does not fit still sounds, when its note comes.
        if (plans.size() < MAX_PLANS) {
            plans.add(new Plan(id, note, dueMillis, dueMillis - earlyMillis));
            plans.sort(Comparator.comparingDouble(plan -> plan.soundMillis));
        }
    }

    public boolean has(String player, int id) {
        return withId(player, id) != null;
    }

    public void onCancel(String player, int id) {
        Plan plan = withId(player, id);
        if (plan != null) {
            withdraw(plan);
        }
    }

    public void onNote(Note note) {
        Plan plan = first(one -> one.note.sharesKeyWith(note));
        if (plan != null) {
            plans.remove(plan);
        }
        if (plan == null || !plan.hasSounded) {
            keyboard.strike(note);
        }
    }

    public void onRelease(String player, int channel, int pitch) {
        // When a prediction has struck the key again ahead of the bridge, this ends the note before it.
        if (first(plan -> plan.hasSounded && plan.note.isOn(player, channel, pitch)) == null) {
            keyboard.release(player, channel, pitch);
        }
    }

    /** Sounds what is due, and returns when to call again: infinity if nothing waits. */
    public double poll(double nowMillis) {
        double nextMillis = Double.POSITIVE_INFINITY;
        for (Plan plan : new ArrayList<>(plans)) {
            if (plan.dueMillis + NOTE_WAIT_MILLIS <= nowMillis + SLACK_MILLIS) {
                withdraw(plan);
                continue;
            }
            if (!plan.hasSounded && plan.soundMillis <= nowMillis + SLACK_MILLIS) {
                plan.hasSounded = true;
                keyboard.strike(plan.note);
            }
            nextMillis = Math.min(nextMillis, plan.nextMillis());
        }
        return nextMillis;
    }

    /** Lets go of everything. What has sounded is remembered, so that its note does not sound it again. */
    public void silence() {
        plans.removeIf(plan -> !plan.hasSounded);
        keyboard.releaseAll();
    }

    /** The same, for a bridge whose notes will never come and whose ids may be used anew. */
    public void reset() {
        plans.clear();
        keyboard.releaseAll();
    }

    private void withdraw(Plan plan) {
        plans.remove(plan);
        keyboard.release(plan.note);
    }

    private @Nullable Plan withId(String player, int id) {
        return first(plan -> plan.id == id && plan.note.player.equals(player));
    }

    private @Nullable Plan first(Predicate<Plan> test) {
        return plans.stream().filter(test).findFirst().orElse(null);
    }
}
