package foretone.io.udp;

import foretone.engine.Bridge;
import foretone.engine.BridgeStatus;
import foretone.io.osc.OscCodec;
import foretone.music.Input;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A bridge on real sockets and the real clock. */
public final class LiveBridge implements AutoCloseable {
    private final Bridge bridge;
    private final TimingLoop loop;

    /** Until {@link #start}, and after {@link #close}, the bridge is the caller's to use directly. */
    public LiveBridge(Bridge bridge, UdpPort roomPort, Consumer<RuntimeException> faults) {
        this.bridge = bridge;
        loop = new TimingLoop(faults);
        loop.listen(roomPort, bridge::onDatagram);
    }

    public void takeOscFrom(UdpPort port) {
        OscCodec codec = new OscCodec();
        loop.listen(port, (datagram, from, nowNanos) -> {
            if (!codec.decode(datagram, (address, arguments) -> bridge.onOsc(address, arguments, nowNanos))) {
                bridge.onMalformedOsc();
            }
        });
    }

    public void start() {
        loop.start("foretone-timing", bridge::poll, bridge::nextCueNanos);
    }

    public boolean isAlive() {
        return loop.isAlive();
    }

    /** Plays a take in real time, with its time zero at {@code startNanos}. */
    public void play(List<? extends Input> take, long startNanos) {
        loop.submit(nowNanos -> bridge.play(take, startNanos));
    }

    public Optional<BridgeStatus> status() {
        return loop.ask(bridge::status);
    }

    public Optional<byte[]> memory() {
        return loop.ask(nowNanos -> bridge.memory());
    }

    /** Releases every note and says goodbye, even if the timing thread has died. */
    @Override
    public void close() {
        loop.close();
        bridge.close(System.nanoTime());
    }
}
