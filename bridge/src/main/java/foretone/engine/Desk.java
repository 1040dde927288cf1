package foretone.engine;

import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import foretone.music.Nanos;
import foretone.music.Text;
import foretone.room.Hello;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** The listener's mixing desk: a strip for each name, which waits for its player and outlasts their restarts. */
final class Desk {
    private static final int MAX_STRIPS = 256;
    private static final double MAX_GAIN = 4;
    private static final double MAX_TRIM_MILLIS = 200;
    private static final Argument PLAYER = Argument.text("player");

    private final Map<String, Strip> strips = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();

    /** The rows of each value, which are read ten times a second and seldom change. */
    private final Map<Function<Strip, Number>, List<List<?>>> shown = new HashMap<>();

    private final LongConsumer onChange;
    private boolean isAnySolo;

    /** The listener is given the time of each change. */
    Desk(LongConsumer onChange) {
        this.onChange = onChange;
    }

    /** As it acts: another player's solo mutes it. */
    Strip of(String player) {
        Strip strip = asSet(player);
        return isAnySolo && !strip.isSolo() ? strip.withMute(true) : strip;
    }

    /** Only the solo of someone who is here counts, or their leaving would silence the room. */
    void onRoster(List<String> present) {
        shown.clear();
        isAnySolo = present.stream().anyMatch(player -> asSet(player).isSolo());
    }

    Strip asSet(String player) {
        return strips.getOrDefault(key(player), Strip.PLAIN);
    }

    /** The supplier names those who are here, whose strips are fed back even if nobody has touched them. */
    List<Control> controls(Supplier<List<String>> present) {
        return List.of(
                control(
                                "mute",
                                Argument.whole("muted", 0, 1),
                                "Silences a player here, or lets them sound again. It can be your own name.",
                                (old, value) -> old.withMute(value >= 0.5))
                        .showingRows(showing(present, strip -> strip.isMuted() ? 1 : 0)),
                control(
                                "gain",
                                Argument.number("gain", 0, MAX_GAIN),
                                "Multiplies a player's velocities, and the level of their audio.",
                                (old, value) -> old.withGain(value))
                        .showingRows(showing(present, strip -> (float) strip.gain())),
                control(
                                "channel",
                                Argument.whole("channel", 0, 16),
                                "Moves a player to one MIDI channel; 0 gives them their own back.",
                                (old, value) -> old.withChannel((int) Math.round(value)))
                        .showingRows(showing(present, Strip::channel)),
                control(
                                "trim",
                                Argument.number("ms", -MAX_TRIM_MILLIS, MAX_TRIM_MILLIS),
                                "Sounds a player this much earlier.",
                                (old, value) -> old.withTrim(Nanos.ofMillis(value)))
                        .showingRows(showing(present, strip -> (float) Nanos.toMillis(strip.trimNanos()))),
                control(
                                "pan",
                                Argument.number("pan", -1, 1),
                                "Moves a player's audio to the left or right.",
                                Strip::withPan)
                        .showingRows(showing(present, strip -> (float) strip.pan())),
                control(
                                "solo",
                                Argument.whole("solo", 0, 1),
                                "Silences the notes and audio of all who are not solo.",
                                (old, value) -> old.withSolo(value >= 0.5))
                        .showingRows(showing(present, strip -> strip.isSolo() ? 1 : 0)));
    }

    private Control control(String word, Argument value, String help, BiFunction<Strip, Double, Strip> change) {
        return new Control("/foretone/player/" + word, List.of(PLAYER, value), help, (values, nowNanos) -> {
            String key = key(values.text(0));
            if (strips.size() < MAX_STRIPS || strips.containsKey(key)) {
                strips.put(key, change.apply(asSet(key), values.number(1)));
                spellings.put(key, Text.printable(values.text(0), 2 * Hello.MAX_NAME_LENGTH));
                shown.clear();
                onChange.accept(nowNanos);
            }
        });
    }

    private Control.State showing(Supplier<List<String>> present, Function<Strip, Number> value) {
        return () -> shown.computeIfAbsent(value, unread -> rows(present, value));
    }

    private List<List<?>> rows(Supplier<List<String>> present, Function<Strip, Number> value) {
        Map<String, String> names = new TreeMap<>(spellings);
        present.get().forEach(name -> names.put(key(name), name));
        return names.values().stream()
                .<List<?>>map(name -> List.of(name, value.apply(asSet(name))))
                .toList();
    }

    /** Names are typed from memory, so their letter case does not count. */
    private static String key(String player) {
        return Text.printable(player, 2 * Hello.MAX_NAME_LENGTH).toLowerCase(Locale.ROOT);
    }
}
