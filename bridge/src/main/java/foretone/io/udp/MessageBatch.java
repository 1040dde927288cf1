package foretone.io.udp;

import java.nio.ByteBuffer;

/** An array of Linux's struct mmsghdr, each with an address and a buffer of its own. */
final class MessageBatch {
    /** More than any datagram of ours, so that one that was cut short is still seen to be too long. */
    static final int DATA_BYTES = 1280;

    private static final int HEADER_BYTES = 64;
    private static final int NAME_LENGTH_OFFSET = 8;
    private static final int VECTOR_OFFSET = 16;
    private static final int VECTOR_COUNT_OFFSET = 24;
    private static final int RECEIVED_LENGTH_OFFSET = 56;
    private static final int VECTOR_BYTES = 16;

    final ByteBuffer names;

    private final ByteBuffer headers;
    private final ByteBuffer vectors;
    private final ByteBuffer[] data;
    private final long headersPointer;

    MessageBatch(int capacity, int nameBytes) {
        names = LibC.allocate(capacity * SocketNames.SLOT_BYTES);
        headers = LibC.allocate(capacity * HEADER_BYTES);
        vectors = LibC.allocate(capacity * VECTOR_BYTES);
        headersPointer = LibC.pointer(headers);
        data = new ByteBuffer[capacity];
        for (int i = 0; i < capacity; i++) {
            data[i] = ByteBuffer.allocateDirect(DATA_BYTES);
            vectors.putLong(i * VECTOR_BYTES, LibC.pointer(data[i])).putLong(i * VECTOR_BYTES + Long.BYTES, DATA_BYTES);
            int at = i * HEADER_BYTES;
            headers.putLong(at, LibC.pointer(names) + (long) i * SocketNames.SLOT_BYTES);
            headers.putInt(at + NAME_LENGTH_OFFSET, nameBytes);
            headers.putLong(at + VECTOR_OFFSET, LibC.pointer(vectors) + (long) i * VECTOR_BYTES);
            headers.putLong(at + VECTOR_COUNT_OFFSET, 1);
        }
    }

    int capacity() {
        return data.length;
    }

    long pointer(int index) {
        return headersPointer + (long) index * HEADER_BYTES;
    }

    ByteBuffer received(int index) {
        return data[index].clear().limit(headers.getInt(index * HEADER_BYTES + RECEIVED_LENGTH_OFFSET));
    }

    void put(int index, ByteBuffer datagram) {
        data[index].put(0, datagram, datagram.position(), datagram.remaining());
        vectors.putLong(index * VECTOR_BYTES + Long.BYTES, datagram.remaining());
    }

    void sendAlone(int socket, int index) {
        LibC.sendto(
                socket,
                vectors.getLong(index * VECTOR_BYTES),
                vectors.getLong(index * VECTOR_BYTES + Long.BYTES),
                LibC.MSG_DONTWAIT,
                headers.getLong(index * HEADER_BYTES),
                headers.getInt(index * HEADER_BYTES + NAME_LENGTH_OFFSET));
    }
}
