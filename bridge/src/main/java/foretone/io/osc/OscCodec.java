package foretone.io.osc;

import com.illposed.osc.BufferBytesReceiver;
import com.illposed.osc.OSCBundle;
import com.illposed.osc.OSCMessage;
import com.illposed.osc.OSCPacket;
import com.illposed.osc.OSCParseException;
import com.illposed.osc.OSCParser;
import com.illposed.osc.OSCSerializeException;
import com.illposed.osc.OSCSerializer;
import com.illposed.osc.argument.ArgumentHandler;
import com.illposed.osc.argument.handler.Activator;
import com.illposed.osc.argument.handler.BlobArgumentHandler;
import com.illposed.osc.argument.handler.FloatArgumentHandler;
import com.illposed.osc.argument.handler.IntegerArgumentHandler;
import com.illposed.osc.argument.handler.StringArgumentHandler;
import foretone.io.udp.TimingLoop;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Reads any OSC, and writes only {@code i}, {@code f} and {@code s}, with text in UTF-8. For one thread. */
public final class OscCodec {
    private static final Map<String, Object> UTF_8 =
            Map.of(StringArgumentHandler.PROP_NAME_CHARSET, StandardCharsets.UTF_8);

    private final ByteBuffer written = ByteBuffer.allocate(TimingLoop.MAX_DATAGRAM_BYTES);
    private final OSCParser parser;
    private final OSCSerializer serializer;

    /** The library allocates whatever length a blob claims. */
    private static final class BoundedBlobs extends BlobArgumentHandler {
        @Override
        public ByteBuffer parse(ByteBuffer input) throws OSCParseException {
            if (Integer.toUnsignedLong(input.getInt(input.position())) > input.remaining()) {
                throw new BufferUnderflowException();
            }
            return super.parse(input);
        }
    }

    @SuppressWarnings("rawtypes") // The library's own signatures.
    public OscCodec() {
        StringArgumentHandler strings = new StringArgumentHandler(StandardCharsets.UTF_8);
        Map<Character, ArgumentHandler> readers = new HashMap<>(Activator.createParserTypes());
        readers.put('s', strings);
        readers.put('S', strings);
        readers.put('b', new BoundedBlobs());
        parser = new OSCParser(readers, UTF_8);
        List<ArgumentHandler> writers =
                List.of(IntegerArgumentHandler.INSTANCE, FloatArgumentHandler.INSTANCE, strings);
        serializer = new OSCSerializer(writers, UTF_8, new BufferBytesReceiver(written));
    }

    /**
     * Gives each message of a packet, in order. Bundles are unpacked at once, and true and false become 1 and 0.
     *
     * @return false, having given nothing, if the packet is malformed
     */
    public boolean decode(ByteBuffer datagram, BiConsumer<String, List<?>> messages) {
        OSCPacket packet;
        try {
            // The library can read a message that was cut short as a shorter one.
            if (datagram.remaining() % OSCParser.ALIGNMENT_BYTES != 0) {
                return false;
            }
            packet = parser.convert(datagram.slice());
        } catch (OSCParseException | RuntimeException malformed) {
            return false;
        }
        unpack(packet, messages);
        return true;
    }

    /** Returns the message's bytes, which are valid until the next call. */
    public ByteBuffer encode(String address, List<?> arguments) {
        try {
            written.clear();
            serializer.write(new OSCMessage(address, arguments));
            return written.flip();
        } catch (OSCSerializeException unwritable) {
            throw new IllegalArgumentException(unwritable);
        }
    }

    private static void unpack(OSCPacket packet, BiConsumer<String, List<?>> messages) {
        if (packet instanceof OSCMessage message) {
            List<Object> arguments = new ArrayList<>(message.getArguments());
            arguments.replaceAll(value -> value instanceof Boolean isOn ? Integer.valueOf(isOn ? 1 : 0) : value);
            messages.accept(message.getAddress(), arguments);
        } else if (packet instanceof OSCBundle bundle) {
            bundle.getPackets().forEach(inner -> unpack(inner, messages));
        }
    }
}
