package foretone.sim;

import foretone.music.Nanos;
import foretone.room.Station;
import foretone.room.Transport;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simulated computer: a clock of its own, wires to others, and the station that runs on it. */
public final class Host implements Transport {
    private record Wire(InetSocketAddress to, Host receiver, InetSocketAddress seenFrom, Link link) {}

    private final Network network;
    private final long offsetNanos;
    private final double drift;
    private final List<Wire> wires = new ArrayList<>();
    private @Nullable Station station;
    private long pollNanos = Nanos.NEVER;

    Host(Network network, long offsetNanos, double driftPpm) {
        this.network = network;
        this.offsetNanos = offsetNanos;
        drift = driftPpm / 1e6;
    }

    /** An address that exists only in simulation. Nothing is ever really sent to it. */
    public static InetSocketAddress address(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    /** Starts a station in place of any other; null stands for a crash. */
    public void run(@Nullable Station newStation) {
        station = newStation;
        wake();
    }

    /** Has the station polled, as it must be after it was given anything. */
    public void wake() {
        pollNanos = network.nowNanos();
    }

    /** What is sent to {@code to} reaches the receiver as from {@code seenFrom}. A second such wire duplicates it. */
    public void wire(InetSocketAddress to, Host receiver, InetSocketAddress seenFrom, Link link) {
        wires.add(new Wire(to, receiver, seenFrom, link));
    }

    public void unwire(InetSocketAddress to) {
        wires.removeIf(wire -> wire.to.equals(to));
    }

    public long nowLocalNanos() {
        return toLocalNanos(network.nowNanos());
    }

    public long toLocalNanos(long trueNanos) {
        return offsetNanos + trueNanos + Math.round(trueNanos * drift);
    }

    public long toTrueNanos(long localNanos) {
        long sinceZeroNanos = localNanos - offsetNanos;
        return sinceZeroNanos - Math.round(sinceZeroNanos * drift / (1 + drift));
    }

    @Override
    public void send(ByteBuffer datagram, InetSocketAddress to) {
        byte[] bytes = new byte[datagram.remaining()];
        datagram.get(bytes);
        for (Wire wire : wires) {
            long delayNanos = wire.to.equals(to) ? wire.link.delayNanos(network.nowNanos()) : Nanos.NEVER;
            if (delayNanos != Nanos.NEVER) {
                network.at(network.nowNanos() + delayNanos, () -> wire.receiver.receive(bytes, wire.seenFrom));
            }
        }
    }

    /** Hands the station a datagram now. */
    public void receive(byte[] datagram, InetSocketAddress from) {
        if (station != null) {
            station.onDatagram(ByteBuffer.wrap(datagram), from, nowLocalNanos());
            wake();
        }
    }

    long pollNanos() {
        return pollNanos;
    }

    void poll() {
        long nextNanos = station == null ? Nanos.NEVER : station.poll(nowLocalNanos());
        pollNanos =
                nextNanos >= Nanos.NEVER / 2 ? Nanos.NEVER : Math.max(toTrueNanos(nextNanos), network.nowNanos() + 1);
    }
}
