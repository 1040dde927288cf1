package foretone.io.midi;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The calls of MIDIServices.h that make a virtual source. Object references are 32-bit numbers, and sizes are C longs,
 * which have 64 bits on every Mac that runs Java 17. The framework's handle also finds the calls of the libraries
 * that it links: CoreFoundation and the system's clock.
 */
interface CoreMidi extends Library {
    String PATH = "/System/Library/Frameworks/CoreMIDI.framework/CoreMIDI";
    int UTF_8 = 0x08000100;

    static CoreMidi load() {
        FunctionMapper names = (library, method) -> method.getName()
                .replaceFirst("^midi", "MIDI")
                .replaceFirst("^cf", "CF")
                .replace("machAbsoluteTime", "mach_absolute_time");
        return Native.load(PATH, CoreMidi.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names));
    }

    default Pointer uniqueIdProperty() {
        return NativeLibrary.getInstance(PATH)
                .getGlobalVariableAddress("kMIDIPropertyUniqueID")
                .getPointer(0);
    }

    Pointer cfStringCreateWithCString(@Nullable Pointer allocator, String text, int encoding);

    void cfRelease(Pointer object);

    long machAbsoluteTime();

    int midiClientCreate(Pointer name, @Nullable Pointer onChange, @Nullable Pointer context, IntByReference client);

    int midiSourceCreate(int client, Pointer name, IntByReference source);

    int midiObjectSetIntegerProperty(int object, Pointer property, int value);

    Pointer midiPacketListInit(Pointer list);

    @Nullable
    Pointer midiPacketListAdd(Pointer list, long listBytes, Pointer packet, long hostTime, long length, byte[] data);

    int midiReceived(int source, Pointer list);

    int midiEndpointDispose(int endpoint);
}
