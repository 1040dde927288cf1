package foretone.engine;

import foretone.instrument.ReceiverHalf;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.TimedNote;
import foretone.playout.Audience;
import foretone.playout.LateRule;
import foretone.playout.Outputs;
import foretone.playout.PlayerStage;
import foretone.room.Peer;
import foretone.room.RouteStatus;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One player as this bridge hears them: their instrument's receiver half, their stage, and how they are doing. */
final class Player implements Audience {
    private static final int MEDIAN_NOTES = 64;

    /** What all players of one bridge share. */
    record House(String ownName, LateRule lateRule, Outputs outputs, TimingReports reports, Observer observer) {}

    private final House house;
    private final String name;
    private final String instrument;
    private final @Nullable Peer peer;
    private final PlayerStage stage;
    private final @Nullable ReceiverHalf receiver;
    private final TimingTally heardHere = new TimingTally(MEDIAN_NOTES);
    private final TimingTally heardThere = new TimingTally(MEDIAN_NOTES);
    private long nowNanos;

    /** With no peer, it is this bridge's own player. */
    Player(House house, String name, String instrument, @Nullable Peer peer) {
        this.house = house;
        this.name = name;
        this.instrument = instrument;
        this.peer = peer;
        stage = new PlayerStage(this, house.lateRule());
        LongUnaryOperator toLocalNanos = peer == null ? LongUnaryOperator.identity() : peer::toLocalNanos;
        receiver = Instruments.named(instrument)
                .map(known -> known.newReceiver(stage, toLocalNanos))
                .orElse(null);
    }

    String name() {
        return name;
    }

    void onMessage(long order, ByteBuffer message, long nowNanos) {
        if (receiver != null) {
            advanceTo(nowNanos);
            receiver.onMessage(order, message, nowNanos);
        }
    }

    /** This player, as a listener, has told us how one of our notes fared. */
    void onReport(long errorNanos) {
        tally(heardThere, house.ownName(), name, errorNanos);
    }

    long poll(long nowNanos) {
        advanceTo(nowNanos);
        long receiverNanos = receiver == null ? Nanos.NEVER : receiver.poll(nowNanos);
        return Math.min(receiverNanos, stage.poll());
    }

    /** Withdraws what is planned and releases what sounds. */
    void silence(long nowNanos) {
        stage.clear();
        house.outputs().silence(name::equals, nowNanos);
    }

    long refusedCount() {
        return stage.refusedCount();
    }

    PlayerStatus status(long nowNanos) {
        List<RouteStatus> routes = peer == null ? List.of() : peer.routes(nowNanos);
        return new PlayerStatus(name, instrument, routes, heardHere.timing(), heardThere.timing());
    }

    @Override
    public void onSound(Note note, long atNanos) {
        house.outputs().sound(name, note, atNanos);
    }

    @Override
    public void onPlan(int id, long dueNanos, Note note) {
        house.outputs().predict(name, id, note, dueNanos, nowNanos);
    }

    @Override
    public void onCancel(int id) {
        house.outputs().cancel(name, id);
    }

    @Override
    public void onOutcome(TimedNote played, long errorNanos) {
        report(errorNanos);
        house.observer().onOutcome(name, new Outcome(played, errorNanos, peer == null ? 0 : peer.transitNanos()));
    }

    @Override
    public void onFalseNote() {
        report(TimingReports.FALSE_NOTE);
    }

    private void report(long errorNanos) {
        tally(heardHere, name, house.ownName(), errorNanos);
        if (peer != null) {
            house.reports().add(peer.id(), errorNanos);
        }
    }

    private void tally(TimingTally tally, String player, String listener, long errorNanos) {
        if (errorNanos == TimingReports.FALSE_NOTE) {
            tally.addFalseNotes(1);
            return;
        }
        tally.add(errorNanos);
        if (peer != null && errorNanos != Nanos.NEVER) {
            house.outputs().message("/foretone/timing", List.of(player, listener, (float) Nanos.toMillis(errorNanos)));
        }
    }

    private void advanceTo(long nowNanos) {
        this.nowNanos = nowNanos;
        stage.advanceTo(nowNanos);
        stage.setTiming(house.outputs().leadNanos(), 0);
    }
}
