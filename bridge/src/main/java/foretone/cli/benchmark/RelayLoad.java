package foretone.cli.benchmark;

import foretone.io.udp.UdpPort;
import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.room.Errands;
import foretone.room.Header;
import foretone.room.RelayLink;
import foretone.room.RelaySettings;
import foretone.room.RoomKey;
import foretone.room.StreamKind;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** MusiNet's eight clients, on sockets of their own and all on the caller's thread. */
final class RelayLoad implements AutoCloseable {
    static final int CLIENTS = 8;
    static final int PACKETS_PER_SECOND = CLIENTS * 750;

    private static final int[] PACKET_BYTES = {80, 160, 320};
    private static final int COPIES = CLIENTS - 1;

    /** Enough to keep a forwarder busy, and few enough to fit a socket's buffer at Linux's default limit. */
    private static final int MAX_IN_FLIGHT = 128;

    private static final long PATIENCE_NANOS = Nanos.SECOND;

    private final List<UdpPort> ports =
            Stream.generate(UdpPort::onLoopback).limit(CLIENTS).toList();
    private final List<RelayLink> links = new ArrayList<>();
    private final ByteBuffer out = ByteBuffer.allocateDirect(Header.MAX_DATAGRAM_BYTES);
    private final ByteBuffer in = ByteBuffer.allocateDirect(Header.MAX_DATAGRAM_BYTES);
    private long sent;
    private long arrivedCopies;
    private long lostCopies;

    List<InetSocketAddress> addresses() {
        return ports.stream().map(UdpPort::address).toList();
    }

    long sent() {
        return sent;
    }

    long lostCopies() {
        return lostCopies;
    }

    /** Has every client take a seat at the relay, as a bridge does. */
    void useRelay(InetSocketAddress relay) {
        RoomKey key = RoomKey.random(new SecureRandom());
        RelaySettings settings =
                new RelaySettings(List.of(relay), null, EnumSet.allOf(StreamKind.class), Errands.INLINE);
        for (int client = 0; client < CLIENTS; client++) {
            links.add(new RelayLink(relay, key, client, settings, ports.get(client)));
        }
    }

    /** Keeps the seats, and waits until every client has one. */
    void settle() {
        long endNanos = System.nanoTime() + 20 * PATIENCE_NANOS;
        do {
            if (System.nanoTime() > endNanos) {
                throw Problem.failure("The benchmark's relay does not answer. Let loopback through the firewall.");
            }
            receive(null);
        } while (!links.stream().allMatch(link -> link.isJoined(System.nanoTime())));
    }

    /** Sends at MusiNet's rate, and records each copy's delay. */
    void pace(InetSocketAddress to, long nanos, Histogram delays) {
        long dueNanos = System.nanoTime();
        long endNanos = dueNanos + nanos;
        for (long nowNanos = dueNanos; nowNanos < endNanos; nowNanos = System.nanoTime()) {
            if (nowNanos >= dueNanos && hasRoom()) {
                send(to);
                dueNanos += Nanos.SECOND / PACKETS_PER_SECOND;
            }
            receive(delays);
        }
        drain(delays);
    }

    /** Sends as fast as copies come back, so that nothing need be lost. Returns packets forwarded in a second. */
    double saturate(InetSocketAddress to, long nanos) {
        long startNanos = System.nanoTime();
        long copiesBefore = arrivedCopies;
        while (System.nanoTime() - startNanos < nanos) {
            while (hasRoom()) {
                send(to);
            }
            receive(null);
        }
        drain(null);
        return (double) (arrivedCopies - copiesBefore) / COPIES / Nanos.toSeconds(System.nanoTime() - startNanos);
    }

    @Override
    public void close() {
        ports.forEach(UdpPort::close);
    }

    private long copiesInFlight() {
        return sent * COPIES - arrivedCopies - lostCopies;
    }

    private boolean hasRoom() {
        return copiesInFlight() < MAX_IN_FLIGHT * COPIES;
    }

    private void send(InetSocketAddress to) {
        int client = (int) (sent % CLIENTS);
        Header.write(out.clear(), StreamKind.AUDIO.code(), 0, client, sent);
        out.putLong(System.nanoTime()).position(0).limit(PACKET_BYTES[(int) (sent++ % PACKET_BYTES.length)]);
        ports.get(client).send(out, to);
    }

    private void drain(@Nullable Histogram delays) {
        long endNanos = System.nanoTime() + PATIENCE_NANOS;
        while (copiesInFlight() > 0 && System.nanoTime() < endNanos) {
            receive(delays);
        }
        lostCopies += copiesInFlight();
    }

    /** One datagram from each socket. Only a relay's answers are addressed with the client's own id. */
    private void receive(@Nullable Histogram delays) {
        for (int client = 0; client < CLIENTS; client++) {
            InetSocketAddress from = ports.get(client).receive(in);
            long nowNanos = System.nanoTime();
            if (from != null && in.remaining() >= Header.BYTES + Long.BYTES && Header.senderId(in) != client) {
                arrivedCopies++;
                if (delays != null) {
                    delays.recordValue(nowNanos - in.getLong(Header.BYTES));
                }
            } else if (!links.isEmpty() && from != null) {
                links.get(client).onDatagram(in, from, nowNanos);
            }
            if (!links.isEmpty()) {
                links.get(client).poll(nowNanos);
            }
        }
    }
}
