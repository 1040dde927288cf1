package foretone.mxj;

import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;

/** The keys and pedals that are down, so that each is let go exactly once, even when the bridge dies. */
public final class Keyboard {
    /** What the patch hears. */
    public interface Listener {
        void onStart(Note note);

        void onEnd(Note note);

        void onControl(String player, int channel, int controller, int value);
    }

    private static final int KEYS = 128;
    private static final int SUSTAIN = 64;
    private static final int SOSTENUTO = 66;
    private static final int SOFT = 67;

    private final Listener listener;
    private final Map<Integer, Note> held = new TreeMap<>();
    private final Map<Integer, String> pedalHolders = new TreeMap<>();

    public Keyboard(Listener listener) {
        this.listener = listener;
    }

    /** A key that is down, under anyone's finger, is released first, since a note-off names no player. */
    void strike(Note note) {
        Note earlier = held.put(note.channel * KEYS + note.pitch, note);
        if (earlier != null) {
            listener.onEnd(earlier);
        }
        listener.onStart(note);
    }

    void release(String player, int channel, int pitch) {
        Note note = held.get(channel * KEYS + pitch);
        if (note != null && note.player.equals(player)) {
            release(note);
        }
    }

    /** Releases this very note, and no later one on its key. */
    void release(Note note) {
        if (held.remove(note.channel * KEYS + note.pitch, note)) {
            listener.onEnd(note);
        }
    }

    public void control(String player, int channel, int controller, int value) {
        if (value == 0) {
            pedalHolders.remove(channel * KEYS + controller);
        } else if (controller == SUSTAIN || controller == SOSTENUTO || controller == SOFT) {
            pedalHolders.put(channel * KEYS + controller, player);
        }
        listener.onControl(player, channel, controller, value);
    }

    void releaseAll() {
        new ArrayList<>(held.values()).forEach(this::release);
        new TreeMap<>(pedalHolders).forEach((slot, player) -> control(player, slot / KEYS, slot % KEYS, 0));
    }
}
