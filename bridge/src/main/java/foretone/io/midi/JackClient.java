package foretone.io.midi;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import foretone.music.Nanos;
import foretone.music.Problem;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** One connection to one run of a JACK server. Once the server has gone, its methods do nothing. */
final class JackClient {
    private static final long EXACT_READING_NANOS = 20 * Nanos.MICROSECOND;
    private static final long SETTLE_MILLIS = 200;

    /** A port's work, on JACK's audio thread. */
    interface Worker {
        void onCycle(Pointer buffer, Cycle cycle);

        /** Some program missed a recent cycle, and with it that cycle's messages. */
        default void onDropout() {}

        /** What the port carries, in JACK's words. */
        default String type() {
            return LibJack.MIDI_TYPE;
        }
    }

    record Port(String name, Pointer handle, boolean isOutput, Worker worker) {
        /** In each cycle MIDI is served first, so that audio never delays it, and sound is sent before any is mixed. */
        int turn() {
            return worker.type().equals(LibJack.MIDI_TYPE) ? 0 : isOutput ? 2 : 1;
        }
    }

    private final Pointer client;
    private final String name;
    private final NativeFlag shutdown = new NativeFlag();
    private final NativeFlag dropout = new NativeFlag();
    private final LibJack.ProcessCallback process = (frames, context) -> onProcess(frames);
    private final List<Port> ports = new CopyOnWriteArrayList<>();
    private final AtomicLong cycles = new AtomicLong();
    private final int[] unusedFrame = new int[1];
    private final float[] unusedPeriod = new float[1];
    private final long[] startMicros = new long[1];
    private final long[] endMicros = new long[1];
    private long clockOffsetNanos = System.nanoTime() - LibJack.getTime() * Nanos.MICROSECOND;
    private boolean isActive;
    private boolean isGone;
    private boolean isClosed;

    JackClient(Pointer client) {
        this.client = client;
        name = LibJack.getClientName(client);
        LibJack.onShutdown(client, NativeFlag.raiser(), shutdown.context());
        LibJack.setXrunCallback(client, NativeFlag.raiser(), dropout.context());
        Native.setCallbackThreadInitializer(process, new CallbackThreadInitializer(true, false, "foretone-jack"));
        LibJack.setProcessCallback(client, process, null);
    }

    /** Foretone, unless another bridge had that name first. */
    String name() {
        return name;
    }

    synchronized boolean isAlive() {
        isGone = isGone || shutdown.take();
        return !isGone;
    }

    synchronized int rateHz() {
        return isAlive() ? LibJack.getSampleRate(client) : 0;
    }

    synchronized long periodNanos() {
        return isAlive()
                ? LibJack.getBufferSize(client) * Nanos.SECOND / Math.max(1, LibJack.getSampleRate(client))
                : 0;
    }

    /** The ports of other programs that a port of ours in that direction can be connected to. */
    synchronized List<String> peersFor(boolean isOutput, String type) {
        NativeLong flags = new NativeLong(isOutput ? LibJack.PORT_IS_INPUT : LibJack.PORT_IS_OUTPUT);
        return LibJack.names(isAlive() ? LibJack.getPorts(client, null, type, flags) : null).stream()
                .filter(port -> !port.startsWith(name + ":"))
                .toList();
    }

    /** The sound card's audio ports that a port of ours in that direction can be connected to. */
    synchronized List<String> cardPortsFor(boolean isOutput) {
        int flags = LibJack.PORT_IS_PHYSICAL | (isOutput ? LibJack.PORT_IS_INPUT : LibJack.PORT_IS_OUTPUT);
        return LibJack.names(
                isAlive() ? LibJack.getPorts(client, null, LibJack.AUDIO_TYPE, new NativeLong(flags)) : null);
    }

    /** The longest way between a port and the sound card's socket, as far as the programs on it report. */
    synchronized long latencyNanos(Port port) {
        int[] frames = new int[2];
        if (isAlive()) {
            int mode = port.isOutput() ? LibJack.PLAYBACK_LATENCY : LibJack.CAPTURE_LATENCY;
            LibJack.portGetLatencyRange(port.handle(), mode, frames);
        }
        return frames[1] * Nanos.SECOND / Math.max(1, rateHz());
    }

    synchronized Port register(String shortName, boolean isOutput, Worker worker) {
        // Only now, so that a client which merely lists ports stays out of the audio graph.
        isActive = isAlive() && (isActive || LibJack.activate(client) == 0);
        String free = shortName;
        for (int number = 2; hasPort(name + ":" + free); number++) {
            free = shortName + "-" + number;
        }
        NativeLong flags = new NativeLong(isOutput ? LibJack.PORT_IS_OUTPUT : LibJack.PORT_IS_INPUT);
        Pointer handle = isActive ? LibJack.portRegister(client, free, worker.type(), flags, new NativeLong()) : null;
        if (handle == null) {
            throw Problem.failure("JACK refused a port; restart JACK, or raise its limit with --port-max");
        }
        Port port = new Port(name + ":" + free, handle, isOutput, worker);
        ports.add(
                (int) ports.stream()
                        .filter(other -> other.turn() <= port.turn())
                        .count(),
                port);
        return port;
    }

    synchronized void unregister(Port port) {
        awaitCycles();
        ports.remove(port);
        awaitCycles();
        if (isAlive()) {
            LibJack.portUnregister(client, port.handle());
        }
    }

    synchronized boolean connect(Port port, String peer) {
        String source = port.isOutput() ? port.name() : peer;
        return connect(source, port.isOutput() ? peer : port.name());
    }

    synchronized boolean connect(String source, String destination) {
        boolean isConnected = isAlive() && LibJack.connect(client, source, destination) == 0;
        if (isConnected && isActive) {
            awaitCycles();
        }
        return isConnected;
    }

    synchronized List<String> connectionsOf(Port port) {
        return LibJack.names(isAlive() ? LibJack.portGetAllConnections(client, port.handle()) : null);
    }

    synchronized void close() {
        if (isClosed) {
            return;
        }
        if (!isAlive()) {
            // Closing while libjack's own thread still handles the shutdown can hang for good.
            Waits.pause(SETTLE_MILLIS);
        }
        isGone = true;
        isClosed = true;
        LibJack.clientClose(client);
    }

    private boolean hasPort(String fullName) {
        return ports.stream().anyMatch(port -> port.name().equals(fullName));
    }

    /** Until a whole cycle has run, so that what was written has been read and a new connection carries. */
    private void awaitCycles() {
        long wanted = cycles.get() + 3;
        long deadlineNanos = System.nanoTime() + 3 * periodNanos() + 300 * Nanos.MILLISECOND;
        while (cycles.get() < wanted && System.nanoTime() < deadlineNanos && isAlive()) {
            Waits.pause(1);
        }
    }

    private int onProcess(int frames) {
        Cycle cycle = currentCycle(frames);
        boolean hasDroppedOut = dropout.take();
        for (Port port : ports) {
            if (hasDroppedOut) {
                port.worker().onDropout();
            }
            Pointer buffer = LibJack.portGetBuffer(port.handle(), frames);
            if (buffer != null) {
                port.worker().onCycle(buffer, cycle);
            }
        }
        cycles.incrementAndGet();
        return 0;
    }

    private Cycle currentCycle(int frames) {
        // JACK's clock may be the raw monotonic one, which drifts against Java's.
        long beforeNanos = System.nanoTime();
        long jackNanos = LibJack.getTime() * Nanos.MICROSECOND;
        int passedFrames = LibJack.framesSinceCycleStart(client);
        long afterNanos = System.nanoTime();
        if (afterNanos - beforeNanos < EXACT_READING_NANOS || cycles.get() == 0) {
            clockOffsetNanos = afterNanos - jackNanos;
        }
        int rateHz = Math.max(1, LibJack.getSampleRate(client));
        if (LibJack.getCycleTimes(client, unusedFrame, startMicros, endMicros, unusedPeriod) != 0
                || endMicros[0] <= startMicros[0]) {
            return new Cycle(afterNanos, afterNanos + Math.max(1, frames * Nanos.SECOND / rateHz), frames);
        }
        Cycle estimate = new Cycle(
                startMicros[0] * Nanos.MICROSECOND + clockOffsetNanos,
                endMicros[0] * Nanos.MICROSECOND + clockOffsetNanos,
                frames);
        boolean isPlausible = passedFrames >= 0 && passedFrames < rateHz;
        return isPlausible ? estimate.near(afterNanos - passedFrames * Nanos.SECOND / rateHz) : estimate;
    }
}
