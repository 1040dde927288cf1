package foretone.io.midi;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import foretone.music.Nanos;
import org.jspecify.annotations.Nullable;

/** Fills a JACK output's buffer from an outbox, each message at its frame. */
final class JackWriter implements JackClient.Worker, Outbox.Sink {
    /** JACK tells of a dropout some cycles later, and not which cycle was missed. */
    private static final long DOUBTFUL_NANOS = 250 * Nanos.MILLISECOND;

    private static final NativeLong[] LENGTHS = {new NativeLong(1), new NativeLong(2), new NativeLong(3)};

    private final Outbox outbox;
    private final byte[] bytes = new byte[3];
    private volatile boolean isStarted;
    private @Nullable Pointer buffer;
    private Cycle cycle = new Cycle(0, 1, 1);
    private int lastFrame;

    JackWriter(Outbox outbox) {
        this.outbox = outbox;
    }

    /** Called once the port is connected, so that the first releases reach someone. */
    void start(long periodNanos) {
        outbox.connect(Cycle.leadNanos(periodNanos), null);
        isStarted = true;
    }

    @Override
    public void onCycle(Pointer portBuffer, Cycle current) {
        LibJack.midiClearBuffer(portBuffer);
        if (isStarted) {
            buffer = portBuffer;
            cycle = current;
            lastFrame = 0;
            outbox.setLeadNanos(Cycle.leadNanos(current.periodNanos()));
            outbox.drain(current.endNanos(), this);
        }
    }

    @Override
    public void onDropout() {
        outbox.repeatReleasesSince(cycle.startNanos() - DOUBTFUL_NANOS);
    }

    @Override
    public boolean write(int message, long atNanos) {
        // JACK refuses an event that is earlier than the one before it.
        lastFrame = Math.max(lastFrame, cycle.frameAt(atNanos));
        int length = Message.unpack(message, bytes);
        return buffer != null && LibJack.midiEventWrite(buffer, lastFrame, bytes, LENGTHS[length - 1]) == 0;
    }
}
