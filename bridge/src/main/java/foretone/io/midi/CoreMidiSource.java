package foretone.io.midi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import foretone.music.Problem;

/** The port named Foretone on macOS. */
final class CoreMidiSource implements Link, Outbox.Sink {
    /** "Frtn". A DAW remembers its inputs by this number, so it finds the port again on the next evening. */
    private static final int UNIQUE_ID = 0x4672746E;

    private static final int LIST_BYTES = 512;

    private final CoreMidi api;
    private final int source;
    private final Memory list = new Memory(LIST_BYTES);
    private final byte[] bytes = new byte[3];

    private CoreMidiSource(CoreMidi api, int source) {
        this.api = api;
        this.source = source;
    }

    // The client is never disposed of: Apple warns that a process may then be unable to make another.
    static Link open(CoreMidi api, String portName, Outbox outbox) {
        Pointer uniqueId = api.uniqueIdProperty();
        Pointer name = api.cfStringCreateWithCString(null, portName, CoreMidi.UTF_8);
        try {
            IntByReference client = new IntByReference();
            IntByReference source = new IntByReference();
            require(api.midiClientCreate(name, null, null, client));
            require(api.midiSourceCreate(client.getValue(), name, source));
            // Refused when a second bridge has the number; the port then keeps the one it was given.
            api.midiObjectSetIntegerProperty(source.getValue(), uniqueId, UNIQUE_ID);
            CoreMidiSource port = new CoreMidiSource(api, source.getValue());
            return Courier.start(outbox, port, port);
        } finally {
            api.cfRelease(name);
        }
    }

    // For MIDIReceived, unlike MIDISend, a timestamp of 0 does not mean now.
    @Override
    public boolean write(int message, long atNanos) {
        int length = Message.unpack(message, bytes);
        api.midiPacketListAdd(list, LIST_BYTES, api.midiPacketListInit(list), api.machAbsoluteTime(), length, bytes);
        require(api.midiReceived(source, list));
        return true;
    }

    /** A source cannot be unplugged; a failure shows when it is written to. */
    @Override
    public boolean isAlive() {
        return true;
    }

    @Override
    public void close() {
        api.midiEndpointDispose(source);
    }

    private static void require(int status) {
        if (status != 0) {
            throw Problem.failure("CoreMIDI refused the virtual port with error " + status + "; use the IAC bus");
        }
    }
}
