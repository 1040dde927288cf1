package foretone.engine;

import foretone.instrument.Control;
import foretone.instrument.Instrument;
import foretone.playout.LateRule;
import foretone.room.Hello;
import foretone.room.RoomKey;
import foretone.room.RoomSettings;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A bridge that is connected to nothing, for checking settings and reading the table of controls. */
public final class OfflineBridge {
    private OfflineBridge() {}

    public static Bridge of(@Nullable Part part) {
        Hello hello = new Hello("", part == null ? "" : part.instrument().name());
        RoomSettings room = new RoomSettings(RoomKey.random(new SplittableRandom(0)), 0, hello, List.of(), null);
        return new Bridge(new BridgeSettings(room, part, LateRule.PLAY), (datagram, to) -> {}, List.of(), notice -> {});
    }

    /** The controls of the bridge and of every instrument, by address. */
    public static List<Control> allControls() {
        Map<String, Control> controls = new TreeMap<>();
        for (Instrument instrument : Instruments.ALL) {
            for (Control control : of(Part.demo(instrument)).controls().rows()) {
                controls.putIfAbsent(control.address(), control);
            }
        }
        return List.copyOf(controls.values());
    }
}
