package foretone.engine;

import foretone.instrument.Control;
import java.util.List;
import java.util.function.LongConsumer;

/** The controls that belong to the bridge as a whole. */
final class HouseControls {
    private HouseControls() {}

    static List<Control> of(Observer observer, Roster roster, Feedback feedback, LongConsumer panic) {
        return List.of(
                new Control(
                                "/foretone/record",
                                List.of(Control.Argument.whole("on", 0, 1)),
                                "Starts or stops a MIDI recording, under a name that the bridge chooses.",
                                (values, nowNanos) -> observer.onRecord(values.whole(0) == 1, nowNanos))
                        .showing(() -> observer.isRecording() ? 1 : 0),
                Control.button(
                        "/foretone/roster",
                        "Sends `/foretone/player` for everyone here, and all state again.",
                        nowNanos -> {
                            roster.announce();
                            feedback.repeat();
                        }),
                Control.button(
                        "/foretone/panic", "Releases every note and pedal, and withdraws every prediction.", panic));
    }
}
