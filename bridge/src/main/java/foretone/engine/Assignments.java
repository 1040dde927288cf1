package foretone.engine;

import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import foretone.music.Midi;
import foretone.music.Signal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which MIDI controller a listener has given to each word that instruments report, such as tempo. */
final class Assignments {
    private static final int MAX_WORDS = 32;
    private static final int LAST_CONTROLLER = 119;

    private final Map<String, Midi> controllers = new HashMap<>();

    Control control() {
        return new Control(
                "/foretone/cc",
                List.of(
                        Argument.text("word"),
                        Argument.whole("controller", -1, LAST_CONTROLLER),
                        Argument.whole("channel", 1, 16).optional()),
                "Also sends tempo, dynamics or articulation as a MIDI controller; -1 stops that.",
                (values, nowNanos) -> {
                    String word = values.text(0).toLowerCase(Locale.ROOT);
                    controllers.remove(word);
                    if (values.whole(1) >= 0 && controllers.size() < MAX_WORDS) {
                        int channel = values.has(2) ? values.whole(2) : 1;
                        controllers.put(word, new Midi(0, Midi.CONTROL, values.whole(1), 0).onChannel(channel));
                    }
                });
    }

    @Nullable
    Midi toMidi(Signal signal) {
        Midi controller = controllers.get(signal.word());
        if (controller == null || Double.isNaN(signal.level())) {
            return null;
        }
        int value = (int) Math.round(127 * Math.max(0, Math.min(1, signal.level())));
        return new Midi(0, controller.status(), controller.data1(), value);
    }
}
