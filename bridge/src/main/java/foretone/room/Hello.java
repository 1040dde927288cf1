package foretone.room;

import foretone.music.Text;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Who a member is.
 *
 * @param instrument empty for a member who only listens
 */
public record Hello(String name, String instrument) {
    public static final int MAX_NAME_LENGTH = 32;

    public Hello {
        name = Text.printable(name, MAX_NAME_LENGTH);
        name = name.isEmpty() ? "player" : name;
        instrument = Text.printable(instrument, MAX_NAME_LENGTH);
    }

    static Hello read(ByteBuffer content) {
        return new Hello(readText(content), readText(content));
    }

    void write(ByteBuffer body) {
        byte[] nameBytes = name.getBytes(StandardCharsets.UTF_8);
        byte[] instrumentBytes = instrument.getBytes(StandardCharsets.UTF_8);
        Chunks.start(body, Chunks.HELLO, 2 + nameBytes.length + instrumentBytes.length);
        body.put((byte) nameBytes.length).put(nameBytes);
        body.put((byte) instrumentBytes.length).put(instrumentBytes);
    }

    private static String readText(ByteBuffer content) {
        byte[] bytes = new byte[Byte.toUnsignedInt(content.get())];
        content.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
