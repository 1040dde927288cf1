package foretone.mxj;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The OSC 1.0 that a bridge sends: i, f and s, and no bundles. A library could clash on Max's shared class path. */
public final class Codec {
    private static final int WORD_BYTES = 4;

    private Codec() {}

    public static byte[] encode(Message message) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeText(out, message.address());
        writeText(out, "," + message.types());
        for (Object argument : message.arguments()) {
            if (argument instanceof String) {
                writeText(out, (String) argument);
            } else {
                int bits = argument instanceof Float ? Float.floatToIntBits((Float) argument) : (Integer) argument;
                out.write(ByteBuffer.allocate(WORD_BYTES).putInt(bits).array(), 0, WORD_BYTES);
            }
        }
        return out.toByteArray();
    }

    /** Returns null for anything else. */
    public static @Nullable Message decode(byte[] datagram, int length) {
        ByteBuffer in = ByteBuffer.wrap(datagram, 0, length);
        try {
            String address = readText(in, datagram);
            String tags = readText(in, datagram);
            if (!address.startsWith("/") || !tags.startsWith(",")) {
                return null;
            }
            List<Object> arguments = new ArrayList<>();
            for (int i = 1; i < tags.length(); i++) {
                char tag = tags.charAt(i);
                if (tag == 'i') {
                    arguments.add(in.getInt());
                } else if (tag == 'f') {
                    arguments.add(in.getFloat());
                } else if (tag == 's') {
                    arguments.add(readText(in, datagram));
                } else {
                    return null;
                }
            }
            return new Message(address, arguments);
        } catch (BufferUnderflowException cutShort) {
            return null;
        }
    }

    private static void writeText(ByteArrayOutputStream out, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes, 0, bytes.length);
        out.write(new byte[WORD_BYTES], 0, WORD_BYTES - bytes.length % WORD_BYTES);
    }

    private static String readText(ByteBuffer in, byte[] datagram) {
        int start = in.position();
        int length = 0;
        while (in.get() != 0) {
            length++;
        }
        while (in.position() % WORD_BYTES != 0) {
            in.get();
        }
        return new String(datagram, start, length, UTF_8);
    }
}
