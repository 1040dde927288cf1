package foretone.engine;

import foretone.instrument.ReceiverHalf;
import foretone.music.Allowance;
import foretone.music.Midi;
import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Osc;
import foretone.music.Signal;
import foretone.music.TimedNote;
import foretone.playout.Audience;
import foretone.playout.PlayerStage;
import foretone.room.Peer;
import foretone.room.RouteStatus;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One player as this bridge hears them: their instrument's receiver half, their stage, and how they are doing. */
final class Player implements Audience {
    private static final int MEDIAN_NOTES = 64;
    private static final int MAX_REPORTS_PER_SECOND = 3000;

    /** Stages forget old notes without asking for a poll, so a player with nothing due is still looked at. */
    private static final long MAX_REST_NANOS = 100 * Nanos.MILLISECOND;

    private final House house;
    private final String name;
    private final String instrument;
    private final @Nullable Peer peer;
    private final Voice voice;
    private final PlayerStage stage;
    private final @Nullable ReceiverHalf receiver;
    private final TimingTally heardHere = new TimingTally(MEDIAN_NOTES);
    private final TimingTally heardThere = new TimingTally(MEDIAN_NOTES);
    private final PadReceiver pads;
    private final Allowance reports = new Allowance(MAX_REPORTS_PER_SECOND, Nanos.SECOND);
    private long nowNanos;
    private long exactNanos = Nanos.NEVER;
    private long nextNanos = Nanos.NEVER;
    private long restsUntilNanos = Nanos.LONG_AGO;
    private boolean isStirred;

    /** With no peer, it is this bridge's own player. */
    Player(House house, String name, String instrument, @Nullable Peer peer) {
        this.house = house;
        this.name = name;
        this.instrument = instrument;
        this.peer = peer;
        voice = new Voice(name, house.desk().of(name), house.outputs(), house.loopGuard());
        stage = new PlayerStage(this, house.lateRule());
        LongUnaryOperator toLocalNanos = peer == null ? LongUnaryOperator.identity() : peer::toLocalNanos;
        pads = new PadReceiver(stage, toLocalNanos);
        receiver = Instruments.named(instrument)
                .map(known -> known.newReceiver(stage, toLocalNanos))
                .orElse(null);
    }

    String name() {
        return name;
    }

    String instrument() {
        return instrument;
    }

    Meter meter() {
        return voice.meter();
    }

    List<RouteStatus> routes(long nowNanos) {
        return peer == null ? List.of() : peer.routes(nowNanos);
    }

    boolean isPlaying() {
        return !instrument.isEmpty() && !instrument.equals(Roster.GUEST);
    }

    void announce(boolean isPresent) {
        house.outputs().message("/foretone/player", List.of(name, instrument, isPresent ? 1 : 0));
    }

    void readDesk(long nowNanos) {
        voice.setStrip(house.desk().of(name), nowNanos);
        stir();
    }

    /** By the fastest live route; 0 without one. */
    long delayNanos(long nowNanos) {
        double millis = peer == null ? Double.NaN : PlayerStatus.delayMillis(peer.routes(nowNanos));
        return Double.isNaN(millis) ? 0 : Nanos.ofMillis(millis);
    }

    void onMessage(long order, ByteBuffer message, long nowNanos) {
        if (receiver != null) {
            advanceTo(nowNanos);
            receiver.onMessage(order, message, nowNanos);
        }
    }

    void onPad(long order, ByteBuffer message, long nowNanos) {
        advanceTo(nowNanos);
        pads.onMessage(order, message, nowNanos);
    }

    void onAttachment(byte[] attachment, long nowNanos) {
        house.outputs().attachment(name, attachment);
        if (receiver != null) {
            advanceTo(nowNanos);
            receiver.onAttachment(ByteBuffer.wrap(attachment), nowNanos);
        }
    }

    /** This player, as a listener, has told us how one of our notes fared. */
    void onReport(long errorNanos, long nowNanos) {
        if (reports.take(1, nowNanos)) {
            tally(heardThere, house.ownName(), name, errorNanos);
        }
    }

    /** Has the next poll look at everything again. */
    void stir() {
        isStirred = true;
        restsUntilNanos = Nanos.LONG_AGO;
    }

    /** In a full room most polls are for someone else, and cost this player nothing. */
    long poll(long nowNanos) {
        if (nowNanos < restsUntilNanos) {
            return nextNanos;
        }
        advanceTo(nowNanos);
        isStirred = false;
        long receiverNanos = receiver == null ? Nanos.NEVER : receiver.poll(nowNanos);
        long dueNanos = Math.min(pads.poll(nowNanos), stage.poll());
        exactNanos = Math.min(dueNanos, receiver == null ? Nanos.NEVER : receiver.exactNanos(receiverNanos));
        // A note that has just sounded may have given the receiver half more to do, such as a slide.
        nextNanos = isStirred ? nowNanos : Math.min(dueNanos, receiverNanos);
        restsUntilNanos = Math.min(nextNanos, nowNanos + MAX_REST_NANOS);
        return nextNanos;
    }

    /** As of the latest poll: the next one that must be exactly on time. */
    long exactNanos() {
        return exactNanos;
    }

    /** Withdraws what is planned and releases what sounds. */
    void silence(long nowNanos) {
        advanceTo(nowNanos);
        pads.clear();
        stage.clear();
        voice.silence(nowNanos);
    }

    long refusedCount() {
        return stage.refusedCount();
    }

    View view(Map<String, Object> senderView, long nowNanos) {
        Map<String, Object> live = new HashMap<>(receiver == null ? Map.of() : receiver.view(nowNanos));
        live.putAll(senderView);
        return new View(
                name,
                instrument,
                peer == null && name.equals(house.ownName()),
                live,
                receiver == null ? Map.of() : receiver.backdrop());
    }

    PlayerStatus status(long nowNanos) {
        return new PlayerStatus(
                name, instrument, house.desk().asSet(name), routes(nowNanos), heardHere.timing(), heardThere.timing());
    }

    @Override
    public void onSound(Note note, long atNanos) {
        voice.start(note, false, atNanos, nowNanos);
    }

    @Override
    public void onHold(Note note, long atNanos) {
        voice.start(note, true, atNanos, nowNanos);
    }

    @Override
    public void onChange(Midi midi, long atNanos) {
        voice.change(midi, atNanos, nowNanos);
    }

    @Override
    public void onMessage(Osc osc, long atNanos) {
        voice.message(osc, atNanos, nowNanos);
    }

    @Override
    public void onSignal(Signal signal, long atNanos) {
        voice.signal(signal, house.assignments().toMidi(signal), atNanos, nowNanos);
    }

    @Override
    public void onFinal(int id, Note note, long dueNanos, boolean isPredicted) {
        if (receiver != null) {
            receiver.onSound(id, note, dueNanos, isPredicted);
            stir();
        }
    }

    @Override
    public void onPlayed(Midi played) {
        house.outputs().played(name, played);
    }

    @Override
    public boolean isPlayer() {
        return peer == null;
    }

    @Override
    public void onPlan(int id, long dueNanos, Note note) {
        voice.predict(id, note, dueNanos, nowNanos);
    }

    @Override
    public void onCancel(int id) {
        voice.cancel(id);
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
        stir();
        stage.advanceTo(nowNanos);
        stage.setTiming(
                house.outputs().leadNanos(), house.lag().nanos() - voice.strip().trimNanos());
    }
}
