package foretone.music;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One recorded take of each of a player's strokes, by bol: mono, starting at its onset. */
public record KitSounds(Map<String, short[]> takes) {
    public static final int FRAMES_PER_SECOND = 44_100;

    /** A tabla has rung out by then, and 64 bols still fit an attachment. */
    public static final int MAX_FRAMES = 30_000;

    public static final int MAX_BOLS = 64;

    private static final int MAGIC_AND_VERSION = 0x46544B01;

    /** Longer takes are cut. */
    public byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + takes.size() * (128 + Short.BYTES * MAX_FRAMES));
        out.putInt(MAGIC_AND_VERSION);
        new TreeMap<>(takes).forEach((bol, frames) -> {
            byte[] name = Text.printable(bol, Stroke.MAX_BOL_LENGTH).getBytes(StandardCharsets.UTF_8);
            int length = Math.min(frames.length, MAX_FRAMES);
            out.put((byte) name.length).put(name).putChar((char) length);
            out.asShortBuffer().put(frames, 0, length);
            out.position(out.position() + Short.BYTES * length);
        });
        return Arrays.copyOf(out.array(), out.position());
    }

    /** Empty for bytes that are anything else, or damaged. */
    public static Optional<KitSounds> read(ByteBuffer in) {
        try {
            Map<String, short[]> takes = new TreeMap<>();
            if (in.getInt() != MAGIC_AND_VERSION) {
                return Optional.empty();
            }
            for (int count = 0; in.hasRemaining() && count < MAX_BOLS; count++) {
                byte[] name = new byte[Byte.toUnsignedInt(in.get())];
                short[] frames = new short[in.get(name).getChar()];
                in.asShortBuffer().get(frames);
                in.position(in.position() + Short.BYTES * frames.length);
                takes.put(new String(name, StandardCharsets.UTF_8), frames);
            }
            return Optional.of(new KitSounds(takes));
        } catch (BufferUnderflowException cutShort) {
            return Optional.empty();
        }
    }
}
