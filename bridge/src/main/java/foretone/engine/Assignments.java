package foretone.engine;

import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import foretone.music.Midi;
import foretone.music.Signal;
import foretone.music.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which MIDI controller a listener has given to each word that instruments report, such as tempo. */
final class Assignments {
    private static final int MAX_WORDS = 32;
    private static final int LAST_CONTROLLER = 119;

    private static final int MAX_WORD_LENGTH = 32;

    /** A number of -1 is kept, so that the stop is fed back too. */
    private record Controller(int number, int channel) {}

    private final Map<String, Controller> controllers = new HashMap<>();

    Control control() {
        return new Control(
                        "/foretone/cc",
                        List.of(
                                Argument.text("word"),
                                Argument.whole("controller", -1, LAST_CONTROLLER),
                                Argument.whole("channel", 1, 16).optional()),
                        "Also sends tempo, dynamics or articulation as a MIDI controller; -1 stops that.",
                        (values, nowNanos) -> {
                            String word = Text.printable(values.text(0), MAX_WORD_LENGTH)
                                    .toLowerCase(Locale.ROOT);
                            if (controllers.size() >= MAX_WORDS) {
                                controllers.values().removeIf(known -> known.number < 0);
                            }
                            if (controllers.size() < MAX_WORDS || controllers.containsKey(word)) {
                                controllers.put(
                                        word, new Controller(values.whole(1), values.has(2) ? values.whole(2) : 1));
                            }
                        })
                .showingRows(() -> controllers.entrySet().stream()
                        .<List<?>>map(one -> List.of(one.getKey(), one.getValue().number, one.getValue().channel))
                        .toList());
    }

    @Nullable
    Midi toMidi(Signal signal) {
        Controller controller = controllers.get(signal.word());
        if (controller == null || controller.number < 0 || Double.isNaN(signal.level())) {
            return null;
        }
        int value = (int) Math.round(127 * Math.max(0, Math.min(1, signal.level())));
        return new Midi(0, Midi.CONTROL, controller.number, value).onChannel(controller.channel);
    }
}
