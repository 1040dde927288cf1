package foretone.io.midi;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** CoreMIDI as its header describes it, keeping a record of the calls. */
final class FakeCoreMidi implements CoreMidi {
    final List<String> calls = new CopyOnWriteArrayList<>();
    final Map<Pointer, String> strings = new ConcurrentHashMap<>();
    int sourceStatus;

    private String packets = "";

    @Override
    public Pointer cfStringCreateWithCString(Pointer allocator, String text, int encoding) {
        Pointer string = new Pointer(text.hashCode());
        strings.put(string, text);
        return string;
    }

    @Override
    public Pointer uniqueIdProperty() {
        return new Pointer(8);
    }

    @Override
    public void cfRelease(Pointer object) {
        strings.remove(object);
    }

    @Override
    public long machAbsoluteTime() {
        return 777;
    }

    @Override
    public int midiClientCreate(Pointer name, Pointer onChange, Pointer context, IntByReference client) {
        client.setValue(1);
        return 0;
    }

    @Override
    public int midiSourceCreate(int client, Pointer name, IntByReference source) {
        calls.add("client " + client + " makes " + strings.get(name));
        source.setValue(2);
        return sourceStatus;
    }

    @Override
    public int midiObjectSetIntegerProperty(int object, Pointer property, int value) {
        calls.add(object + " sets " + (property.equals(uniqueIdProperty()) ? "uniqueID" : "another"));
        return 0;
    }

    @Override
    public Pointer midiPacketListInit(Pointer list) {
        packets = "";
        return list.share(4);
    }

    @Override
    public Pointer midiPacketListAdd(Pointer list, long size, Pointer packet, long time, long length, byte[] data) {
        packets += HexFormat.of().formatHex(data, 0, (int) length) + " at " + time;
        return packet;
    }

    @Override
    public int midiReceived(int source, Pointer list) {
        calls.add(source + " sends " + packets);
        return 0;
    }

    @Override
    public int midiEndpointDispose(int endpoint) {
        calls.add(endpoint + " is disposed of");
        return 0;
    }
}
