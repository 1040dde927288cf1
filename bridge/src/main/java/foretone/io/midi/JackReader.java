package foretone.io.midi;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;

/** Hands the events in a JACK input's buffer to an inbox, each with the time of its frame. */
final class JackReader implements JackClient.Worker {
    // jack_midi_event_t is a frame, a size and a pointer, each in a slot of a pointer's size.
    private static final long SIZE_OFFSET = Native.POINTER_SIZE;
    private static final long DATA_OFFSET = 2 * SIZE_OFFSET;

    private final Inbox inbox;
    private final Memory event = new Memory(3 * SIZE_OFFSET);
    private final byte[] bytes = new byte[3];
    private long lastNanos = Long.MIN_VALUE;

    JackReader(Inbox inbox) {
        this.inbox = inbox;
    }

    @Override
    public void onCycle(Pointer buffer, Cycle cycle) {
        int count = LibJack.midiGetEventCount(buffer);
        for (int index = 0; index < count && LibJack.midiEventGet(event, buffer, index) == 0; index++) {
            long length = event.getNativeLong(SIZE_OFFSET).longValue();
            if (length > 0 && length <= bytes.length) {
                event.getPointer(DATA_OFFSET).read(0, bytes, 0, (int) length);
                // After a dropout, JACK's estimate of the time can step back or run ahead.
                lastNanos = Math.max(lastNanos, Math.min(System.nanoTime(), cycle.playedNanos(event.getInt(0))));
                inbox.onBytes(bytes, (int) length, lastNanos);
            }
        }
    }
}
