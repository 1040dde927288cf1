package foretone.engine.transfer;

import foretone.music.Nanos;
import foretone.music.Problem;
import foretone.room.Peer;
import foretone.room.Room;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Offers this bridge's files to the room, and fetches the others', one at a time from each. */
public final class Transfers {
    private static final int OFFER = 0;
    private static final int REQUEST = 1;
    private static final int CHUNK = 2;
    private static final long ROUND_NANOS = 200 * Nanos.MILLISECOND;
    private static final long PACE_HOLDS_NANOS = 5 * ROUND_NANOS;

    /** All copies of each chunk together, so that a large room does not fill the uplink at the first step. */
    private static final long MAX_UPLINK_BYTES_PER_SECOND = 400_000;

    /** Takes a whole file, on the timing thread. */
    @FunctionalInterface
    public interface Recipient {
        void onFile(Peer from, SharedFile file);
    }

    private static final class Partner {
        final BitSet fetched = new BitSet();

        @Nullable
        Download download;

        int wantedBytesPerSecond;
        long askedNanos = Nanos.LONG_AGO;
    }

    private final Room room;
    private final int topic;
    private final long ownId;
    private final Recipient recipient;
    private final List<Upload> uploads = new ArrayList<>();
    private final Map<Peer, Partner> partners = new LinkedHashMap<>();
    private final ByteBuffer message = ByteBuffer.allocate(Room.MAX_MESSAGE_BYTES);
    private boolean isFetching;
    private int nextOffer;
    private long roundNanos = Nanos.LONG_AGO;
    private long chunkNanos = Nanos.LONG_AGO;

    public Transfers(Room room, int topic, long ownId, Recipient recipient) {
        this.room = room;
        this.topic = topic;
        this.ownId = ownId;
        this.recipient = recipient;
    }

    /** Until this is called, the others' offers are ignored. */
    public void startFetching() {
        isFetching = true;
    }

    /** Offers a file to everyone who is here or comes later. */
    public void offer(SharedFile file) {
        if (uploads.size() == SharedFile.MAX_FILES) {
            throw Problem.badUse("A player can share at most " + SharedFile.MAX_FILES + " files.");
        }
        uploads.add(new Upload(file));
    }

    public void onMessage(Peer peer, ByteBuffer in, long nowNanos) {
        int type = in.get();
        int number = Byte.toUnsignedInt(in.get());
        Partner partner = partners.computeIfAbsent(peer, unused -> new Partner());
        Download download = partner.download;
        if (type == OFFER && isFetching && download == null && !partner.fetched.get(number)) {
            int size = in.getInt();
            if (size < 0 || size > SharedFile.MAX_BYTES || number >= SharedFile.MAX_FILES) {
                throw new IllegalArgumentException("more than a player may share");
            }
            download = new Download(
                    number, new SharedFile(StandardCharsets.UTF_8.decode(in).toString(), new byte[size]));
            partner.download = download;
        } else if (type == CHUNK && download != null && download.number == number) {
            download.onChunk(Short.toUnsignedInt(in.getShort()), in, peer.transitNanos());
        } else if (type == REQUEST && in.getLong() == ownId && number < uploads.size()) {
            partner.wantedBytesPerSecond =
                    Math.max(Download.MIN_BYTES_PER_SECOND, Math.min(Download.MAX_BYTES_PER_SECOND, in.getInt()));
            partner.askedNanos = nowNanos;
            long sinceNanos = nowNanos - 2 * peer.transitNanos() - ROUND_NANOS / 2;
            uploads.get(number).onRequest(Short.toUnsignedInt(in.getShort()), BitSet.valueOf(in), sinceNanos);
        }
        if (download != null && download.isWhole()) {
            partner.download = null;
            partner.fetched.set(download.number);
            recipient.onFile(peer, download.file);
        }
    }

    public void onAbsent(Peer peer) {
        partners.remove(peer);
    }

    /** Call it after the room has sent its notes, so that none waits behind a chunk. */
    public long poll(long nowNanos) {
        if (uploads.isEmpty() && partners.isEmpty()) {
            return Nanos.NEVER;
        }
        if (nowNanos >= roundNanos) {
            roundNanos = nowNanos + ROUND_NANOS;
            sendNextOffer(nowNanos);
            partners.forEach((peer, partner) -> request(peer, partner.download, nowNanos));
        }
        for (int number = 0; number < uploads.size(); number++) {
            if (uploads.get(number).isWanted()) {
                if (nowNanos >= chunkNanos) {
                    sendChunk(number, nowNanos);
                }
                return Math.min(roundNanos, Math.max(chunkNanos, nowNanos + 1));
            }
        }
        return roundNanos;
    }

    private void sendNextOffer(long nowNanos) {
        if (!uploads.isEmpty()) {
            nextOffer = (nextOffer + 1) % uploads.size();
            SharedFile file = uploads.get(nextOffer).file;
            start(OFFER, nextOffer)
                    .putInt(file.content().length)
                    .put(file.name().getBytes(StandardCharsets.UTF_8));
            send(nowNanos);
        }
    }

    private void request(Peer peer, @Nullable Download download, long nowNanos) {
        if (download != null) {
            download.writeRequest(start(REQUEST, download.number).putLong(peer.id()));
            send(nowNanos);
        }
    }

    /** Every chunk goes to everyone, so the slowest receiver sets the pace. */
    private void sendChunk(int number, long nowNanos) {
        OptionalInt slowest = partners.values().stream()
                .filter(partner -> nowNanos - partner.askedNanos < PACE_HOLDS_NANOS)
                .mapToInt(partner -> partner.wantedBytesPerSecond)
                .min();
        if (slowest.isEmpty()) {
            uploads.forEach(Upload::forgetRequests);
            return;
        }
        long bytesPerSecond =
                Math.min(slowest.getAsInt(), MAX_UPLINK_BYTES_PER_SECOND / Math.max(1, room.destinationCount()));
        chunkNanos = nowNanos + SharedFile.CHUNK_BYTES * Nanos.SECOND / bytesPerSecond;
        uploads.get(number).writeNextChunk(start(CHUNK, number), nowNanos);
        send(nowNanos);
    }

    private ByteBuffer start(int type, int number) {
        return message.clear().put((byte) type).put((byte) number);
    }

    private void send(long nowNanos) {
        room.send(topic, Arrays.copyOf(message.array(), message.position()), false, nowNanos);
    }
}
