package foretone.instrument.mallet;

import foretone.instrument.Control;
import foretone.instrument.FlagValues;
import foretone.instrument.Method;
import foretone.instrument.Outlet;
import foretone.instrument.ReceiverHalf;
import foretone.instrument.SenderHalf;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.music.TimedNote;
import foretone.playout.LateRule;
import foretone.playout.PlayerStage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** A sender half in simulated time, whose messages can then be heard over any link. */
final class Rig implements Outlet {
    /** Real clocks start far from zero. */
    static final long START_NANOS = -7000 * Nanos.SECOND;

    final SenderHalf sender;
    final List<Sent> sent = new ArrayList<>();
    final List<String> told = new ArrayList<>();
    /** By default so far that no prediction is left out, whatever link is tried. */
    private long furthestNanos = 250 * Nanos.MILLISECOND;

    private long nowNanos = START_NANOS;

    record Sent(long order, long atNanos, Message message, boolean isKept) {}

    Rig(Method method, Map<String, String> flags) {
        sender = new Mallet().newSender(method, new FlagValues(flags), this);
    }

    static Rig best() {
        return new Rig(Method.BEST, Map.of());
    }

    Rig alone() {
        furthestNanos = 0;
        return this;
    }

    static Rig of(Method method, boolean isAir) {
        return new Rig(method, isAir ? Map.of("--air", "") : Map.of());
    }

    @Override
    public void send(byte[] message) {
        sent.add(new Sent(sent.size(), nowNanos, Message.read(ByteBuffer.wrap(message)), false));
    }

    @Override
    public void sendKept(byte[] message) {
        sent.add(new Sent(sent.size(), nowNanos, Message.read(ByteBuffer.wrap(message)), true));
    }

    @Override
    public long furthestNanos() {
        return furthestNanos;
    }

    @Override
    public void tell(String line) {
        told.add(line);
    }

    /** The first value that a control feeds back. */
    Object state(String address) {
        return Objects.requireNonNull(control(address).state()).rows().get(0).get(0);
    }

    Rig play(List<? extends Input> inputs) {
        for (Input input : inputs) {
            advanceTo(START_NANOS + input.timeNanos());
            sender.onInput(input.shiftedBy(START_NANOS), nowNanos);
        }
        advanceTo(nowNanos + Nanos.SECOND);
        return this;
    }

    void control(String address, long atNanos, Object... values) {
        advanceTo(START_NANOS + atNanos);
        control(address).action().run(new Control.Values(List.of(values)), nowNanos);
    }

    private Control control(String address) {
        return sender.controls().stream()
                .filter(control -> control.address().equals(address))
                .findFirst()
                .orElseThrow();
    }

    <T extends Message> List<T> messages(Class<T> kind) {
        return sent.stream()
                .map(Sent::message)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    List<TimedNote> heard(double delayMillis) {
        return heard(message -> delayMillis, LateRule.DROP);
    }

    /** The notes that sound, on the take's clock. A message whose delay is NaN is lost. */
    List<TimedNote> heard(ToDoubleFunction<Sent> delayMillis, LateRule rule) {
        List<Sent> arrivals = new ArrayList<>();
        for (Sent one : sent) {
            double delay = delayMillis.applyAsDouble(one);
            if (!Double.isNaN(delay)) {
                long atNanos = one.atNanos() - START_NANOS + Nanos.ofMillis(delay);
                arrivals.add(new Sent(one.order(), atNanos, one.message(), one.isKept()));
            }
        }
        arrivals.sort(Comparator.comparingLong(Sent::atNanos));
        List<TimedNote> notes = new ArrayList<>();
        PlayerStage stage = new PlayerStage((note, atNanos) -> notes.add(new TimedNote(atNanos, note)), rule);
        ReceiverHalf receiver = new Mallet().newReceiver(stage, nanos -> nanos - START_NANOS);
        for (Sent arrival : arrivals) {
            runUntil(stage, arrival.atNanos());
            stage.advanceTo(arrival.atNanos());
            receiver.onMessage(
                    arrival.order(), ByteBuffer.wrap(arrival.message().toBytes()), arrival.atNanos());
        }
        runUntil(stage, Nanos.NEVER);
        return notes;
    }

    private static void runUntil(PlayerStage stage, long endNanos) {
        for (long next = stage.poll(); next < endNanos; next = stage.poll()) {
            stage.advanceTo(next);
        }
    }

    private void advanceTo(long nanos) {
        long dueNanos = sender.poll(nowNanos);
        while (dueNanos < nanos) {
            nowNanos = dueNanos;
            dueNanos = sender.poll(nowNanos);
        }
        nowNanos = Math.max(nowNanos, nanos);
    }
}
