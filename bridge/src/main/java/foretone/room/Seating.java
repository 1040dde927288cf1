package foretone.room;

import foretone.music.Nanos;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is in which of a relay's rooms. An address has one seat, and so has a sender in a room. */
final class Seating {
    static final long IDLE_NANOS = 5 * Nanos.SECOND;

    private final RelayLimits limits;
    private final Tally tally;
    private final Map<String, List<Seat>> rooms = new HashMap<>();
    private final Map<InetSocketAddress, Seat> byAddress = new HashMap<>();
    private final List<Seat> all = new ArrayList<>();

    Seating(RelayLimits limits, Tally tally) {
        this.limits = limits;
        this.tally = tally;
    }

    /** The seat of the datagram's sender, if it came from that seat's address. */
    @Nullable
    Seat of(ByteBuffer datagram, InetSocketAddress from) {
        Seat seat = byAddress.get(from);
        return seat != null && seat.senderId == Header.senderId(datagram) ? seat : null;
    }

    /** Whether a seat that this join would replace was taken by the same join, or by a later one. */
    boolean isOutdated(Join join, InetSocketAddress from) {
        return replacedBy(join, from).stream().anyMatch(seat -> seat.join.stampNanos() >= join.stampNanos());
    }

    /** JOINED if there is a place, or else why not. */
    int verdict(Join join, InetSocketAddress from) {
        List<Seat> replaced = replacedBy(join, from);
        List<Seat> room = rooms.getOrDefault(join.room(), List.of());
        if (room.stream().filter(seat -> !replaced.contains(seat)).count() >= Room.MAX_PLAYERS) {
            return RelayWire.ROOM_FULL;
        }
        if (room.isEmpty() && rooms.size() >= limits.rooms()) {
            return RelayWire.RELAY_FULL;
        }
        long host = Seat.hostOf(from);
        long otherRooms = all.stream()
                .filter(seat -> seat.host == host && !replaced.contains(seat) && !room.contains(seat))
                .map(seat -> seat.room.get(0))
                .distinct()
                .count();
        return otherRooms >= limits.roomsPerHost() ? RelayWire.TOO_MANY_ROOMS : RelayWire.JOINED;
    }

    void add(Join join, InetSocketAddress from, long nowNanos) {
        replacedBy(join, from).forEach(this::remove);
        List<Seat> room = rooms.computeIfAbsent(join.room(), key -> new ArrayList<>());
        Seat seat = new Seat(join, from, room, limits, nowNanos);
        tally.add(RelayFigure.ROOMS, room.isEmpty() ? 1 : 0);
        tally.add(RelayFigure.MEMBERS, 1);
        room.add(seat);
        all.add(seat);
        byAddress.put(from, seat);
    }

    void remove(Seat seat) {
        byAddress.remove(seat.address);
        all.remove(seat);
        seat.room.remove(seat);
        tally.add(RelayFigure.MEMBERS, -1);
        if (seat.room.isEmpty()) {
            rooms.remove(seat.join.room());
            tally.add(RelayFigure.ROOMS, -1);
        }
    }

    void expire(long nowNanos) {
        for (int i = all.size() - 1; i >= 0; i--) {
            if (nowNanos - all.get(i).provedNanos >= IDLE_NANOS) {
                remove(all.get(i));
                tally.add(RelayFigure.EXPIRED_MEMBERS_TOTAL, 1);
            }
        }
    }

    private List<Seat> replacedBy(Join join, InetSocketAddress from) {
        return Stream.concat(
                        Stream.ofNullable(byAddress.get(from)),
                        rooms.getOrDefault(join.room(), List.of()).stream()
                                .filter(seat -> seat.senderId == join.senderId()))
                .distinct()
                .toList();
    }
}
