package foretone.engine;

import foretone.instrument.Control;
import foretone.music.Nanos;
import foretone.playout.Output;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Tells controllers the state of every control, the meters and the links' health. State is read from its owners and
 * compared, so that no source of change can be forgotten.
 */
public final class Feedback {
    public static final String STATE = "/foretone/state/";
    public static final String METER = "/foretone/meter";
    public static final String LINK = "/foretone/link";

    private static final String ROOT = "/foretone/";
    private static final long METER_NANOS = 100 * Nanos.MILLISECOND;
    private static final long LINK_NANOS = Nanos.SECOND;

    /** However fast a fader sends, state is read no more often. */
    private static final long MIN_GAP_NANOS = 10 * Nanos.MILLISECOND;

    /** A note this close goes first, unless notes have held feedback up for a whole reading. */
    private static final long YIELD_NANOS = 2 * Nanos.MILLISECOND;

    /** Is called on the timing thread, and must not block. */
    public interface Listener {
        /** A change of state, a meter or a link, as OSC gives it. */
        void onFeedback(String address, List<?> arguments);

        /** Follows each reading of the state, at least ten times a second. */
        default void onReading(boolean isRepeat, long nowNanos) {}
    }

    private final ControlTable controls;
    private final Roster roster;
    private final List<Listener> listeners = new ArrayList<>();
    private volatile Map<String, List<List<?>>> state = Map.of();
    private volatile List<String> names = List.of();
    private boolean isRepeat;
    private long readChangeCount;
    private long readNanos = Nanos.LONG_AGO;
    private long meterNanos = Nanos.LONG_AGO;
    private long linkNanos = Nanos.LONG_AGO;

    Feedback(ControlTable controls, Roster roster, List<Output> outputs) {
        this.controls = controls;
        this.roster = roster;
        outputs.forEach(output -> listeners.add(output::message));
    }

    /** Call it before the bridge goes live. With no listener and no OSC output, nothing is read. */
    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** The latest settings, by the control's address. Any thread may ask. */
    public Map<String, List<List<?>>> state() {
        return state;
    }

    /** Who was here at the latest reading, this bridge's own player first. Any thread may ask. */
    public List<String> names() {
        return names;
    }

    /** The arguments of this bridge's own {@code /foretone/player}. */
    public List<String> ownNameAndInstrument() {
        return List.of(roster.own().name(), roster.own().instrument());
    }

    /** Gives a newcomer the roster and the state. Only on the timing thread. */
    public void brief(BiConsumer<String, List<?>> newcomer) {
        for (Player player : roster.everyone()) {
            newcomer.accept("/foretone/player", List.of(player.name(), player.instrument(), 1));
        }
        state.forEach((address, rows) -> rows.forEach(row -> newcomer.accept(stateAddress(address), row)));
    }

    public static String stateAddress(String controlAddress) {
        return STATE + controlAddress.substring(ROOT.length());
    }

    void repeat() {
        isRepeat = true;
    }

    long poll(long nextCueNanos, long nowNanos) {
        if (listeners.isEmpty()) {
            return Nanos.NEVER;
        }
        boolean isAsked = isRepeat || controls.changeCount() != readChangeCount;
        long dueNanos = isAsked ? Math.min(meterNanos, readNanos + MIN_GAP_NANOS) : meterNanos;
        if (nowNanos < dueNanos) {
            return dueNanos;
        }
        if (nextCueNanos - nowNanos < YIELD_NANOS && nowNanos < meterNanos + METER_NANOS) {
            return Math.max(nextCueNanos, nowNanos + 1);
        }
        readState();
        if (nowNanos >= meterNanos) {
            meterNanos = nowNanos + METER_NANOS;
            readPlayers(nowNanos);
        }
        listeners.forEach(listener -> listener.onReading(isRepeat, nowNanos));
        isRepeat = false;
        readNanos = nowNanos;
        return meterNanos;
    }

    private void readState() {
        readChangeCount = controls.changeCount();
        Map<String, List<List<?>>> read = new LinkedHashMap<>();
        for (Control control : controls.rows()) {
            Control.State source = control.state();
            if (source != null) {
                List<List<?>> rows = source.rows();
                List<List<?>> told = isRepeat ? List.of() : state.getOrDefault(control.address(), List.of());
                if (!rows.equals(told)) {
                    Set<List<?>> known = Set.copyOf(told);
                    rows.stream()
                            .filter(row -> !known.contains(row))
                            .forEach(row -> tell(stateAddress(control.address()), row));
                }
                read.put(control.address(), rows);
            }
        }
        state = Collections.unmodifiableMap(read);
        names = roster.names();
    }

    private void readPlayers(long nowNanos) {
        for (Player player : roster.everyone()) {
            if (player.meter().advance(nowNanos)) {
                tell(METER, List.of(player.name(), player.meter().level()));
            }
        }
        if (nowNanos >= linkNanos) {
            linkNanos = nowNanos + LINK_NANOS - METER_NANOS / 2;
            for (Player player : roster.others()) {
                LinkHealth link = LinkHealth.of(player.instrument(), player.routes(nowNanos));
                tell(
                        LINK,
                        List.of(
                                player.name(),
                                link.delayMillis(),
                                link.jitterMillis(),
                                link.lossShare(),
                                link.verdict()));
            }
        }
    }

    private void tell(String address, List<?> arguments) {
        listeners.forEach(listener -> listener.onFeedback(address, arguments));
    }
}
