package foretone.engine.surface;

import foretone.music.Nanos;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What one controller shows. It sends what differs, keeps off a fader under a finger, and knows an echo. */
public final class Mirror {
    static final long TOUCH_NANOS = 300 * Nanos.MILLISECOND;
    static final long ECHO_NANOS = 2 * Nanos.SECOND;

    /** Until a controller is known to echo, an earlier value is an echo only if it comes quicker than a finger. */
    static final long QUICK_ECHO_NANOS = 200 * Nanos.MILLISECOND;

    /** Some controllers round to two decimals. */
    private static final double TOLERANCE = 0.006;

    private static final int ECHOES_TO_BE_SURE = 3;
    private static final int MAX_AWAITED = 256;

    /** A whole surface at once would overflow a Wi-Fi queue, and hold up the timing thread. */
    private static final int MAX_BURST = 48;

    private record Sent(float position, long atNanos) {}

    private static final class Widget {
        final ArrayDeque<Sent> awaited = new ArrayDeque<>();

        @Nullable
        Object shown;

        long touchedNanos = Nanos.LONG_AGO;
    }

    private final Map<String, Widget> widgets = new HashMap<>();
    private int echoesInARow;
    private boolean isEchoing;

    /** Has everything sent again. */
    public void forget() {
        widgets.values().forEach(widget -> widget.shown = null);
    }

    /** Takes a position from the controller, and returns whether a person made it. */
    public boolean isTouch(Twin twin, double position, long nowNanos) {
        if (twin.value() == null) {
            return true;
        }
        Widget widget = widgetOf(twin);
        boolean isShown = widget.shown instanceof Float shown && Math.abs(shown - position) <= TOLERANCE;
        long windowNanos = isShown || isEchoing ? ECHO_NANOS : QUICK_ECHO_NANOS;
        for (Sent sent : widget.awaited) {
            if (nowNanos - sent.atNanos <= windowNanos && Math.abs(sent.position - position) <= TOLERANCE) {
                widget.awaited.remove(sent);
                if (isShown) {
                    isEchoing |= ++echoesInARow >= ECHOES_TO_BE_SURE;
                } else {
                    // Should it have been a finger after all, the widget must be put right.
                    widget.shown = null;
                }
                return false;
            }
        }
        echoesInARow = 0;
        if (Float.valueOf((float) position).equals(widget.shown)) {
            // It changes nothing, and answering it would keep a very slow echo going.
            return false;
        }
        widget.shown = null;
        widget.touchedNanos = nowNanos;
        return true;
    }

    public void update(Map<Twin, Object> values, BiConsumer<String, Object> send, long nowNanos) {
        int sentCount = 0;
        for (Map.Entry<Twin, Object> one : values.entrySet()) {
            Widget widget = widgetOf(one.getKey());
            if (!one.getValue().equals(widget.shown) && nowNanos - widget.touchedNanos >= TOUCH_NANOS) {
                widget.shown = one.getValue();
                if (one.getKey().move() != null && one.getValue() instanceof Float position) {
                    widget.awaited.removeIf(sent -> nowNanos - sent.atNanos > ECHO_NANOS);
                    if (widget.awaited.size() < MAX_AWAITED) {
                        widget.awaited.add(new Sent(position, nowNanos));
                    }
                }
                send.accept(one.getKey().address(), one.getValue());
                if (++sentCount == MAX_BURST) {
                    return;
                }
            }
        }
    }

    private Widget widgetOf(Twin twin) {
        return widgets.computeIfAbsent(twin.address(), address -> new Widget());
    }
}
