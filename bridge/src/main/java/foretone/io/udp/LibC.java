package foretone.io.udp;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Linux's socket calls, with the numbers that x86-64 and ARM64 share. Pointers are longs, so no call allocates. */
final class LibC {
    static final int AF_INET = 2;
    static final int AF_INET6 = 10;
    static final int SOCK_DGRAM_CLOEXEC = 0x80002;
    static final int SOL_SOCKET = 1;
    static final int SO_SNDBUF = 7;
    static final int SO_RCVBUF = 8;
    static final int SO_RCVTIMEO = 20;
    static final int IPPROTO_IPV6 = 41;
    static final int IPV6_V6ONLY = 26;
    static final int MSG_DONTWAIT = 0x40;
    static final int MSG_WAITFORONE = 0x10000;

    private static final boolean IS_USABLE = load();

    private LibC() {}

    static boolean isUsable() {
        return IS_USABLE;
    }

    static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    static long pointer(ByteBuffer direct) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
    }

    static native int socket(int family, int type, int protocol);

    static native int setsockopt(int socket, int level, int name, int[] value, int valueBytes);

    static native int bind(int socket, ByteBuffer address, int addressBytes);

    static native int getsockname(int socket, ByteBuffer address, int[] addressBytes);

    static native int recvmmsg(int socket, long messages, int count, int flags, long timeout);

    static native int sendmmsg(int socket, long messages, int count, int flags);

    static native long sendto(int socket, long data, long dataBytes, int flags, long address, int addressBytes);

    static native int close(int socket);

    private static boolean load() {
        try {
            if (!Platform.isLinux() || !Set.of("x86-64", "aarch64").contains(Platform.ARCH)) {
                return false;
            }
            Native.register(LibC.class, Platform.C_LIBRARY_NAME);
            return true;
        } catch (LinkageError unloadable) {
            return false;
        }
    }
}
