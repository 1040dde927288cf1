package foretone.io.udp;

import foretone.music.Nanos;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.function.Consumer;

/** Stands between two bridges on loopback, and holds every datagram for the same time. */
public final class DelayLine implements AutoCloseable {
    private static final int MAX_HELD = 16_384;

    private record Held(long dueNanos, ByteBuffer datagram, UdpPort exit, InetSocketAddress to) {}

    private final UdpPort firstSide = UdpPort.onLoopback();
    private final UdpPort secondSide = UdpPort.onLoopback();
    private final ArrayDeque<Held> held = new ArrayDeque<>();
    private final TimingLoop loop;
    private final long delayNanos;

    public DelayLine(
            InetSocketAddress first, InetSocketAddress second, long delayNanos, Consumer<RuntimeException> faults) {
        this.delayNanos = delayNanos;
        loop = new TimingLoop(faults);
        loop.listen(firstSide, (datagram, from, nowNanos) -> hold(datagram, secondSide, second, nowNanos));
        loop.listen(secondSide, (datagram, from, nowNanos) -> hold(datagram, firstSide, first, nowNanos));
        loop.start("foretone-delay", this::release, () -> Nanos.NEVER);
    }

    /** What the first bridge takes for its peer. */
    public InetSocketAddress firstPeer() {
        return firstSide.address();
    }

    public InetSocketAddress secondPeer() {
        return secondSide.address();
    }

    @Override
    public void close() {
        loop.close();
        firstSide.close();
        secondSide.close();
    }

    private void hold(ByteBuffer datagram, UdpPort exit, InetSocketAddress to, long nowNanos) {
        if (held.size() < MAX_HELD) {
            // The loop polls up to a millisecond late, so aiming half of one early keeps the mean right.
            ByteBuffer copy = ByteBuffer.allocate(datagram.remaining()).put(datagram);
            held.add(new Held(nowNanos + delayNanos - Nanos.MILLISECOND / 2, copy.flip(), exit, to));
        }
    }

    private long release(long nowNanos) {
        while (!held.isEmpty() && held.peek().dueNanos <= nowNanos) {
            Held next = held.remove();
            next.exit.send(next.datagram, next.to);
        }
        return held.isEmpty() ? Nanos.NEVER : held.peek().dueNanos;
    }
}
