package foretone.instrument.thru;

import foretone.music.Midi;
import foretone.music.Osc;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** What a thru player sends: a type, an index that counts events, the time it was played, and the content. */
public sealed interface Message {
    int EVENT = 0;
    int OSC = 1;
    int SUMMARY = 2;
    int TICK = 3;

    /** For a summary or tick, that of the last event before it. */
    long index();

    long timeNanos();

    byte[] toBytes();

    /** Reads a message, with its time brought to the listener's clock. */
    static Message read(ByteBuffer in, LongUnaryOperator toLocalNanos) {
        int type = in.get();
        long index = Integer.toUnsignedLong(in.getInt());
        long timeNanos = toLocalNanos.applyAsLong(in.getLong());
        return switch (type) {
            case EVENT -> new Event(index, readMidi(in, timeNanos));
            case OSC -> new Patch(index, OscBytes.read(in, timeNanos));
            case SUMMARY -> Summary.read(in, index, timeNanos);
            default -> new Tick(index, timeNanos);
        };
    }

    private static ByteBuffer start(int type, Message message, int contentBytes) {
        return ByteBuffer.allocate(1 + Integer.BYTES + Long.BYTES + contentBytes)
                .put((byte) type)
                .putInt((int) message.index())
                .putLong(message.timeNanos());
    }

    private static Midi readMidi(ByteBuffer in, long timeNanos) {
        return new Midi(timeNanos, Byte.toUnsignedInt(in.get()), in.get(), in.get());
    }

    private static ByteBuffer writeMidi(ByteBuffer out, Midi midi) {
        return out.put((byte) midi.status()).put((byte) midi.data1()).put((byte) midi.data2());
    }

    record Event(long index, Midi midi) implements Message {
        @Override
        public long timeNanos() {
            return midi.timeNanos();
        }

        @Override
        public byte[] toBytes() {
            return bytes(writeMidi(start(EVENT, this, 3), midi));
        }
    }

    record Patch(long index, Osc osc) implements Message {
        @Override
        public long timeNanos() {
            return osc.timeNanos();
        }

        @Override
        public byte[] toBytes() {
            byte[] content = OscBytes.write(osc);
            return bytes(start(OSC, this, content.length).put(content));
        }
    }

    /** The whole state of one channel. */
    record Summary(long index, long timeNanos, int channel, BitSet heldKeys, List<Midi> controls) implements Message {
        private static final int KEY_BYTES = 16;

        static Summary read(ByteBuffer in, long index, long timeNanos) {
            int channel = (in.get() & 0x0F) + 1;
            byte[] keys = new byte[KEY_BYTES];
            in.get(keys);
            List<Midi> controls = new ArrayList<>();
            while (in.hasRemaining()) {
                Midi control = readMidi(in, timeNanos);
                if (!control.isLasting()) {
                    throw new IllegalArgumentException("a summary holds only controls");
                }
                controls.add(control);
            }
            return new Summary(index, timeNanos, channel, BitSet.valueOf(keys), controls);
        }

        @Override
        public byte[] toBytes() {
            ByteBuffer out = start(SUMMARY, this, 1 + KEY_BYTES + 3 * controls.size());
            out.put((byte) (channel - 1)).put(Arrays.copyOf(heldKeys.toByteArray(), KEY_BYTES));
            controls.forEach(control -> writeMidi(out, control));
            return bytes(out);
        }
    }

    /** Lets a listener size the buffer before the first note, and during rests. */
    record Tick(long index, long timeNanos) implements Message {
        @Override
        public byte[] toBytes() {
            return bytes(start(TICK, this, 0));
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // Always a full buffer from start().
    private static byte[] bytes(ByteBuffer full) {
        return full.array();
    }
}
