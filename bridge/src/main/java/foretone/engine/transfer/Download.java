package foretone.engine.transfer;

import foretone.music.Nanos;
import java.nio.ByteBuffer;
import java.util.BitSet;

/**
 * One file on its way in. It sets the sender's pace as LEDBAT does (RFC 6817): up while chunks arrive as fast as the
 * link delivers when it is idle, and down as soon as they begin to queue.
 */
final class Download {
    static final int WINDOW_CHUNKS = 512;
    static final int MIN_BYTES_PER_SECOND = 4_000;
    static final int MAX_BYTES_PER_SECOND = 200_000;

    private static final int FIRST_BYTES_PER_SECOND = 12_000;
    private static final int STEP_BYTES_PER_SECOND = 2_000;
    private static final long QUEUE_NANOS = Nanos.MILLISECOND;

    /** A route can get longer for good, so the fastest transit is slowly forgotten. */
    private static final long FORGET_NANOS = 50 * Nanos.MICROSECOND;

    final int number;
    final SharedFile file;
    private final BitSet missing = new BitSet();
    private long baseNanos = Nanos.NEVER;
    private long quickestNanos = Nanos.NEVER;
    private long totalNanos;
    private int arrivals;

    /** How far above the fastest transit the mean lies on this link at a trickle. */
    private long idleSpreadNanos;

    private int bytesPerSecond = FIRST_BYTES_PER_SECOND;

    Download(int number, SharedFile empty) {
        this.number = number;
        file = empty;
        missing.set(0, file.chunkCount());
    }

    boolean isWhole() {
        return missing.isEmpty();
    }

    void onChunk(int chunk, ByteBuffer bytes, long transitNanos) {
        if (chunk >= file.chunkCount() || bytes.remaining() != file.chunkBytes(chunk)) {
            throw new IllegalArgumentException("not a chunk of this file");
        }
        bytes.get(file.content(), chunk * SharedFile.CHUNK_BYTES, bytes.remaining());
        missing.clear(chunk);
        quickestNanos = Math.min(quickestNanos, transitNanos);
        totalNanos += transitNanos;
        arrivals++;
    }

    /** Writes the pace, the first missing chunk, and a bit for each missing one from there. */
    void writeRequest(ByteBuffer out) {
        if (arrivals > 0) {
            adjustPace();
        }
        int first = missing.nextSetBit(0);
        out.putInt(bytesPerSecond).putShort((short) first);
        out.put(missing.get(first, first + WINDOW_CHUNKS).toByteArray());
    }

    private void adjustPace() {
        baseNanos = Math.min(baseNanos + FORGET_NANOS, quickestNanos);
        long spreadNanos = totalNanos / arrivals - baseNanos;
        if (bytesPerSecond <= FIRST_BYTES_PER_SECOND) {
            idleSpreadNanos += (spreadNanos - idleSpreadNanos) / 8;
        }
        boolean isQueueing = spreadNanos > QUEUE_NANOS + idleSpreadNanos * 3 / 2;
        bytesPerSecond = isQueueing
                ? Math.max(MIN_BYTES_PER_SECOND, bytesPerSecond * 2 / 3)
                : Math.min(MAX_BYTES_PER_SECOND, bytesPerSecond + STEP_BYTES_PER_SECOND);
        quickestNanos = Nanos.NEVER;
        totalNanos = 0;
        arrivals = 0;
    }
}
