package foretone.engine.transfer;

import foretone.music.Nanos;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** One file on offer, and the chunks of it that someone has asked for. */
final class Upload {
    final SharedFile file;
    private final BitSet wanted = new BitSet();
    private final long[] sentNanos;

    Upload(SharedFile file) {
        this.file = file;
        sentNanos = new long[file.chunkCount()];
        Arrays.fill(sentNanos, Nanos.LONG_AGO);
    }

    /** Chunks that were sent after {@code sinceNanos} may just have crossed the request. */
    void onRequest(int first, BitSet missing, long sinceNanos) {
        for (int bit = missing.nextSetBit(0);
                bit >= 0 && first + bit < sentNanos.length;
                bit = missing.nextSetBit(bit + 1)) {
            if (sentNanos[first + bit] < sinceNanos) {
                wanted.set(first + bit);
            }
        }
    }

    boolean isWanted() {
        return !wanted.isEmpty();
    }

    void forgetRequests() {
        wanted.clear();
    }

    void writeNextChunk(ByteBuffer out, long nowNanos) {
        int chunk = wanted.nextSetBit(0);
        wanted.clear(chunk);
        sentNanos[chunk] = nowNanos;
        out.putShort((short) chunk).put(file.content(), chunk * SharedFile.CHUNK_BYTES, file.chunkBytes(chunk));
    }
}
