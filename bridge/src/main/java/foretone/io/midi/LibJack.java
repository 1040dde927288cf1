package foretone.io.midi;

import com.sun.jna.Callback;
import com.sun.jna.Function;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The calls of jack.h and midiport.h, where portRegister is jack_port_register. JNAJack will not do: it lacks the
 * cycle's times, and lets libjack print over the console.
 */
final class LibJack {
    static final String MIDI_TYPE = "8 bit raw midi";
    static final String AUDIO_TYPE = "32 bit float mono audio";
    static final int PORT_IS_INPUT = 1;
    static final int PORT_IS_OUTPUT = 2;
    static final int PORT_IS_PHYSICAL = 4;
    static final int CAPTURE_LATENCY = 0;
    static final int PLAYBACK_LATENCY = 1;

    private static final int NO_START_SERVER = 1;
    private static final int SERVER_NAME = 4;

    private static @Nullable Variadic variadic;

    /** JackProcessCallback. */
    public interface ProcessCallback extends Callback {
        int invoke(int frames, @Nullable Pointer context);
    }

    /** Direct mapping cannot pass a variable number of arguments. */
    public interface Variadic extends Library {
        @Nullable
        Pointer clientOpen(String name, int options, int[] status, Object... serverName);
    }

    private LibJack() {}

    /** Null when no server runs. Throws a LinkageError when libjack is not installed. */
    static synchronized @Nullable Pointer open(String clientName, @Nullable String server) {
        if (variadic == null) {
            variadic = load();
        }
        return server == null
                ? variadic.clientOpen(clientName, NO_START_SERVER, new int[1])
                : variadic.clientOpen(clientName, NO_START_SERVER | SERVER_NAME, new int[1], server);
    }

    static Function libc(String name) {
        return NativeLibrary.getInstance(Platform.C_LIBRARY_NAME).getFunction(name);
    }

    /** Copies and frees a list that libjack returned. */
    static List<String> names(@Nullable Pointer list) {
        if (list == null) {
            return List.of();
        }
        List<String> names = List.of(list.getStringArray(0));
        free(list);
        return names;
    }

    private static Variadic load() {
        FunctionMapper snakeCase = (library, method) ->
                "jack_" + method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        Map<String, Object> options = Map.of(Library.OPTION_FUNCTION_MAPPER, snakeCase);
        Native.register(LibJack.class, NativeLibrary.getInstance("libjack.so.0", options));
        // libjack cancels its threads wherever they are, which Java code does not survive. So its messages go to a C
        // function that takes a string and does nothing with it.
        setErrorFunction(libc("strlen"));
        setInfoFunction(libc("strlen"));
        return Native.load("libjack.so.0", Variadic.class, options);
    }

    private static native void setErrorFunction(Pointer function);

    private static native void setInfoFunction(Pointer function);

    private static native void free(Pointer memory);

    static native int clientClose(Pointer client);

    static native String getClientName(Pointer client);

    static native int setProcessCallback(Pointer client, ProcessCallback callback, @Nullable Pointer context);

    static native void onShutdown(Pointer client, Pointer function, Pointer context);

    static native int setXrunCallback(Pointer client, Pointer function, Pointer context);

    static native int activate(Pointer client);

    static native int getSampleRate(Pointer client);

    static native int getBufferSize(Pointer client);

    static native long getTime();

    static native int framesSinceCycleStart(Pointer client);

    static native int getCycleTimes(Pointer client, int[] frame, long[] startMicros, long[] endMicros, float[] period);

    static native @Nullable Pointer getPorts(Pointer client, @Nullable String pattern, String type, NativeLong flags);

    static native @Nullable Pointer portRegister(
            Pointer client, String name, String type, NativeLong flags, NativeLong bufferBytes);

    static native int portUnregister(Pointer client, Pointer port);

    static native @Nullable Pointer portGetAllConnections(Pointer client, Pointer port);

    static native void portGetLatencyRange(Pointer port, int mode, int[] leastAndMostFrames);

    static native int connect(Pointer client, String source, String destination);

    static native @Nullable Pointer portGetBuffer(Pointer port, int frames);

    static native void midiClearBuffer(Pointer buffer);

    static native int midiEventWrite(Pointer buffer, int frame, byte[] data, NativeLong length);

    static native int midiGetEventCount(Pointer buffer);

    static native int midiEventGet(Pointer event, Pointer buffer, int index);
}
