package foretone.io.midi;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Map;

/**
 * A POSIX semaphore that libjack raises by calling sem_post. JACK wants handlers that are as careful as signal
 * handlers, which no Java code is.
 */
final class NativeFlag {
    private static final int SEMAPHORE_BYTES = 64;

    static {
        FunctionMapper names = (library, method) -> "sem_" + method.getName();
        Native.register(
                NativeFlag.class,
                NativeLibrary.getInstance(Platform.C_LIBRARY_NAME, Map.of(Library.OPTION_FUNCTION_MAPPER, names)));
    }

    private final Memory semaphore = new Memory(SEMAPHORE_BYTES);

    NativeFlag() {
        init(semaphore, 0, 0);
    }

    /** The C function that raises a flag when it is called with that flag's {@link #context}. */
    static Pointer raiser() {
        return LibJack.libc("sem_post");
    }

    Pointer context() {
        return semaphore;
    }

    /** True once for each time that it was raised. Never blocks. */
    boolean take() {
        return trywait(semaphore) == 0;
    }

    private static native int init(Pointer semaphore, int isShared, int value);

    private static native int trywait(Pointer semaphore);
}
