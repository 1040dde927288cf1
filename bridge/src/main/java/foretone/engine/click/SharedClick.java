package foretone.engine.click;

import foretone.instrument.Control;
import foretone.instrument.Control.Argument;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.playout.Outputs;
import foretone.room.Peer;
import foretone.room.Room;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * This bridge's view of the room's click. The last to change it keeps it on their clock; everyone repeats it, and
 * follows whoever is nearest to the keeper. When that one goes, the follower keeps it.
 */
public final class SharedClick {
    private static final long REPEAT_NANOS = 500 * Nanos.MILLISECOND;
    private static final long TENURE_NANOS = 2 * Nanos.SECOND;

    /** Beyond the furthest player's delay, this covers repeats after loss and the outputs' lead. */
    private static final long NOTICE_NANOS = 250 * Nanos.MILLISECOND;

    /** Time to hear whether the room has a click already. */
    private static final long LISTEN_NANOS = 3 * Nanos.SECOND;

    private static final long MAX_ANCHOR_AHEAD_NANOS = 30 * Nanos.SECOND;

    /** Sends the click's state to the room. */
    @FunctionalInterface
    public interface Sender {
        void send(byte[] message, boolean isKept, long nowNanos);
    }

    private final long ownId;
    private final Sender sender;
    private final Outputs outputs;
    private final Consumer<String> notices;
    private final LongUnaryOperator furthestNanos;
    private final ClickPlayer player;

    /** On the clock of the source, or on ours if there is none. */
    private Timeline timeline = Timeline.SILENT;

    private Edition edition = Edition.NONE;
    private @Nullable Peer source;
    private int hops;
    private long repeatNanos = Nanos.NEVER;
    private long tenureNanos;
    private @Nullable Boolean wantedRunning;
    private double wantedBpm;
    private int wantedBeats;
    private double offeredBpm;
    private int offeredBeats;
    private long offerNanos = Nanos.NEVER;

    /** Given the time, {@code furthestNanos} gives the longest one-way delay in the room. */
    public SharedClick(
            long ownId, Sender sender, Outputs outputs, Consumer<String> notices, LongUnaryOperator furthestNanos) {
        this.ownId = ownId;
        this.sender = sender;
        this.outputs = outputs;
        this.notices = notices;
        this.furthestNanos = furthestNanos;
        player = new ClickPlayer(outputs);
    }

    public List<Control> controls() {
        Argument bpm = Argument.number("bpm", Timeline.MIN_BPM, Timeline.MAX_BPM);
        Argument beats = Argument.whole("beats", 1, Timeline.MAX_BEATS_PER_BAR);
        return List.of(
                Control.button(
                                "/foretone/click/start",
                                "Starts the room's click at bar 1.",
                                now -> wantedRunning = true)
                        .showing(() -> timeline.isRunning() ? 1 : 0),
                Control.button("/foretone/click/stop", "Stops the room's click.", now -> wantedRunning = false)
                        .showing(() -> timeline.isRunning() ? 0 : 1),
                new Control(
                                "/foretone/click/tempo",
                                List.of(bpm),
                                "Sets the click's tempo, for everyone.",
                                (values, now) -> wantedBpm = values.number(0))
                        .showing(() -> wantedBpm != 0 ? wantedBpm : timeline.bpm()),
                new Control(
                                "/foretone/click/meter",
                                List.of(beats),
                                "Sets the beats in a bar. Bars are counted anew from the click's start.",
                                (values, now) -> wantedBeats = values.whole(0))
                        .showing(() -> wantedBeats != 0 ? wantedBeats : timeline.beatsPerBar()),
                new Control(
                        "/foretone/click/offer",
                        List.of(bpm, beats.optional()),
                        "Starts the click at this tempo in 3 s, unless the room has one by then.",
                        (values, now) -> {
                            offeredBpm = values.number(0);
                            offeredBeats = values.has(1) ? values.whole(1) : timeline.beatsPerBar();
                            offerNanos = now + LISTEN_NANOS;
                        }));
    }

    public void onMessage(Peer peer, ByteBuffer message, long nowNanos) {
        Edition heard = Edition.read(message);
        int heardHops = Byte.toUnsignedInt(message.get()) + 1;
        Timeline theirs = Timeline.read(message);
        long anchorNanos = peer.toLocalNanos(theirs.anchorNanos());
        if (anchorNanos > nowNanos + MAX_ANCHOR_AHEAD_NANOS || anchorNanos < Nanos.LONG_AGO) {
            throw new IllegalArgumentException("not a time for a click");
        }
        int order = heard.compareTo(edition);
        if (order > 0 || (order == 0 && source != null && (source.equals(peer) || heardHops < hops))) {
            boolean isChange = heard.change() != edition.change();
            edition = heard;
            source = peer;
            hops = heardHops;
            adopt(theirs);
            // Passing a change on at once reaches members who cannot hear its author.
            repeatNanos = Math.min(repeatNanos, isChange ? nowNanos : nowNanos + REPEAT_NANOS);
        }
    }

    public void onAbsent(Peer peer, long nowNanos) {
        if (peer.equals(source)) {
            publish(edition.change(), edition.tenure() + 1, local(), nowNanos);
        }
    }

    /** Applies what was asked for and keeps the room informed. Returns when to call again. */
    public long poll(long nowNanos) {
        if (nowNanos >= offerNanos) {
            offerNanos = Nanos.NEVER;
            if (edition.equals(Edition.NONE)) {
                publish(0, 0, started(offeredBpm, offeredBeats, nowNanos), nowNanos);
            } else if (timeline.run() == 0) {
                // Someone has set a tempo, but nobody has ever started the click.
                wantedRunning = true;
            }
        }
        boolean isAsked = wantedRunning != null || wantedBpm != 0 || wantedBeats != 0;
        // A timeline holds one change, so the next waits until that one has come.
        if (isAsked && nowNanos >= local().anchorNanos()) {
            publish(Math.max(0, edition.change()) + 1, 0, changed(local(), nowNanos), nowNanos);
            wantedRunning = null;
            wantedBpm = 0;
            wantedBeats = 0;
            isAsked = false;
        }
        if (nowNanos >= repeatNanos) {
            if (source == null && edition.change() == 0 && nowNanos - tenureNanos >= TENURE_NANOS) {
                edition = new Edition(0, edition.tenure() + 1, ownId);
                tenureNanos = nowNanos;
            }
            send(false, nowNanos);
        }
        return Math.min(Math.min(repeatNanos, offerNanos), isAsked ? local().anchorNanos() : Nanos.NEVER);
    }

    /** Hands the outputs the ticks that are due, and returns when the next is. */
    public long sound(long lagNanos, long nowNanos) {
        return edition.equals(Edition.NONE) ? Nanos.NEVER : player.poll(local(), lagNanos, nowNanos);
    }

    /** Stops this bridge's sequencers, and leaves the room's click running. */
    public void close(long nowNanos) {
        player.close(nowNanos);
    }

    private Timeline local() {
        return source == null ? timeline : timeline.anchoredAt(source.toLocalNanos(timeline.anchorNanos()));
    }

    private Timeline changed(Timeline old, long nowNanos) {
        double bpm = wantedBpm != 0 ? wantedBpm : old.bpm();
        int beats = wantedBeats != 0 ? wantedBeats : old.beatsPerBar();
        // Two players often press start together, and the second must not restart it.
        if (!old.isRunning()) {
            return Boolean.TRUE.equals(wantedRunning)
                    ? started(bpm, beats, nowNanos)
                    : new Timeline(old.run(), 0, nowNanos, 0, bpm, false, beats);
        }
        long tick = old.tickFrom(earliestNanos(nowNanos), Timeline.TICKS_PER_SIXTEENTH);
        return new Timeline(
                old.run(), tick, old.nanosOf(tick), old.bpm(), bpm, !Boolean.FALSE.equals(wantedRunning), beats);
    }

    private Timeline started(double bpm, int beats, long nowNanos) {
        return new Timeline(timeline.run() + 1, 0, earliestNanos(nowNanos), 0, bpm, true, beats);
    }

    /** Twice the delay allows for a member who hears it through another. */
    private long earliestNanos(long nowNanos) {
        return nowNanos + 2 * furthestNanos.applyAsLong(nowNanos) + NOTICE_NANOS;
    }

    private void publish(int change, int tenure, Timeline own, long nowNanos) {
        edition = new Edition(change, tenure, ownId);
        source = null;
        hops = 0;
        tenureNanos = nowNanos;
        adopt(own);
        send(true, nowNanos);
    }

    private void adopt(Timeline next) {
        Timeline old = timeline;
        timeline = next;
        if (old.isRunning() != next.isRunning() || old.bpm() != next.bpm() || old.beatsPerBar() != next.beatsPerBar()) {
            outputs.message(
                    "/foretone/click", List.of(next.isRunning() ? 1 : 0, (float) next.bpm(), next.beatsPerBar()));
            notices.accept("The click " + (next.isRunning() ? "runs" : "is stopped,") + " at "
                    + Numbers.plain(Math.round(10 * next.bpm()) / 10.0) + " bpm, " + next.beatsPerBar()
                    + " to the bar.");
        }
    }

    private void send(boolean isKept, long nowNanos) {
        ByteBuffer message = ByteBuffer.allocate(Edition.BYTES + 1 + Timeline.BYTES);
        edition.write(message);
        local().write(message.put((byte) Math.min(hops, Room.MAX_PLAYERS)));
        sender.send(message.array(), isKept, nowNanos);
        repeatNanos = nowNanos + REPEAT_NANOS;
    }
}
