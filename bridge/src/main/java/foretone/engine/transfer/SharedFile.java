package foretone.engine.transfer;

import foretone.music.Text;

/** A file that a player offers to the room. A peer's name for it is any text at all, and not yet a file name. */
@SuppressWarnings("ArrayRecordComponent") // Megabytes are not copied on the timing thread; nobody changes them.
public record SharedFile(String name, byte[] content) {
    public static final int MAX_BYTES = 4 << 20;
    public static final int MAX_FILES = 32;

    /** Small, because a note can queue behind one: this takes 5 ms on an uplink of 1 Mbit/s. */
    static final int CHUNK_BYTES = 512;

    private static final int MAX_NAME_LENGTH = 100;

    public SharedFile {
        name = Text.printable(name, MAX_NAME_LENGTH);
        if (content.length > MAX_BYTES) {
            throw new IllegalArgumentException("too large to share");
        }
    }

    int chunkCount() {
        return (content.length + CHUNK_BYTES - 1) / CHUNK_BYTES;
    }

    int chunkBytes(int chunk) {
        return Math.min(CHUNK_BYTES, content.length - chunk * CHUNK_BYTES);
    }
}
