package foretone;

import com.cycling74.max.Atom;
import foretone.mxj.Atoms;
import foretone.mxj.Keyboard;
import foretone.mxj.Message;
import foretone.mxj.Note;
import foretone.mxj.PlayerClient;
import foretone.mxj.Schedule;

/** Players' notes: with a length for {@code makenote}, and as note-ons with their true note-offs. */
public final class Notes extends PlayerClient {
    private static final int TIMED = 0;
    private static final int HELD = 1;
    private static final int CONTROLS = 2;
    private static final int PLAYER = 3;
    private static final float MAX_EARLY_MILLIS = 200;

    private final Keyboard keyboard = new Keyboard(new Outlets());
    private final Schedule plans = new Schedule(keyboard);
    private volatile boolean isScheduling;
    private volatile float earlyMillis;

    public Notes() {
        super(
                "pitch velocity duration channel, for makenote",
                "pitch velocity channel; velocity 0 at the true release",
                "value controller channel, for ctlout",
                "player");
        declareAttribute("schedule", "getSchedule", "setSchedule");
        declareAttribute("early", "getEarly", "setEarly");
    }

    /** Releases every key and pedal. */
    public void flush() {
        onScheduler(plans::silence);
    }

    public Atom[] getSchedule() {
        return Atoms.of(isScheduling ? 1 : 0);
    }

    public void setSchedule(Atom[] values) {
        isScheduling = Atoms.isOn(values);
    }

    public Atom[] getEarly() {
        return Atoms.of(earlyMillis);
    }

    public void setEarly(Atom[] values) {
        float millis = Atoms.firstNumber(values);
        if (millis >= 0 && millis <= MAX_EARLY_MILLIS) {
            earlyMillis = millis;
        } else {
            complain("early takes 0 to 200 ms");
        }
    }

    @Override
    protected void onPlayer(String name, Message message, double arrivedMillis) {
        if (message.is("note", "siiif")) {
            plans.onNote(Note.in(message, 1));
        } else if (message.is("release", "sii")) {
            plans.onRelease(name, message.whole(1), message.whole(2));
        } else if (message.is("control", "siii")) {
            keyboard.control(name, message.whole(1), message.whole(2), message.whole(3));
        } else if (message.is("cancel", "si")) {
            plans.onCancel(name, message.whole(1));
        } else if (message.is("predict", "sifiiif") && Float.isFinite(message.number(2))) {
            // A plan from before scheduling was turned off must still follow its replacements.
            if (isScheduling || plans.has(name, message.whole(1))) {
                double dueMillis = arrivedMillis + message.number(2);
                plans.onPredict(message.whole(1), Note.in(message, 3), dueMillis, earlyMillis);
            }
        }
    }

    @Override
    protected void onTime(double nowMillis) {
        double nextMillis = plans.poll(nowMillis);
        if (Double.isFinite(nextMillis)) {
            wakeAt(nextMillis);
        }
    }

    @Override
    protected void onChoice() {
        plans.silence();
    }

    @Override
    protected void onLost() {
        plans.reset();
    }

    /** Outputs from right to left, as Max's own objects do. */
    private final class Outlets implements Keyboard.Listener {
        @Override
        public void onStart(Note note) {
            outletHigh(PLAYER, note.player);
            outletHigh(HELD, Atoms.of(note.pitch, note.velocity, note.channel));
            outletHigh(TIMED, Atoms.of(note.pitch, note.velocity, note.durationMillis, note.channel));
        }

        @Override
        public void onEnd(Note note) {
            outletHigh(PLAYER, note.player);
            outletHigh(HELD, Atoms.of(note.pitch, 0, note.channel));
        }

        @Override
        public void onControl(String player, int channel, int controller, int value) {
            outletHigh(PLAYER, player);
            outletHigh(CONTROLS, Atoms.of(value, controller, channel));
        }
    }
}
