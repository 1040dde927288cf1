package foretone.io.udp;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the kernel's sockaddr_in and sockaddr_in6 into addresses and back. Known ones cost no allocation. */
final class SocketNames {
    /** The larger of the two, rounded up to whole longs. */
    static final int SLOT_BYTES = 32;

    private static final int TABLE_BITS = 16;
    private static final int MAX_KNOWN = 1 << (TABLE_BITS - 1);
    private static final int PORT_OFFSET = 2;
    private static final int IPV4_OFFSET = 4;
    private static final int IPV6_OFFSET = 8;
    private static final int SCOPE_OFFSET = 24;

    private record Name(InetSocketAddress address, long head, long high, long low, int scope) {}

    private final boolean isIpv6;
    private final @Nullable Name[] table = new Name[1 << TABLE_BITS];
    private final Map<InetSocketAddress, Name> byAddress = new HashMap<>();

    /** Secret, so that no sender can choose addresses that collide. */
    private final long scrambler = new SecureRandom().nextLong() | 1;

    private int tableCount;

    SocketNames(boolean isIpv6) {
        this.isIpv6 = isIpv6;
    }

    int nameBytes() {
        return isIpv6 ? 28 : 16;
    }

    InetSocketAddress read(ByteBuffer names, int at) {
        // Of an IPv6 name's first eight bytes, the last four are a flow label and no part of the address.
        long head = isIpv6 ? Integer.toUnsignedLong(names.getInt(at)) : names.getLong(at);
        long high = isIpv6 ? names.getLong(at + IPV6_OFFSET) : 0;
        long low = isIpv6 ? names.getLong(at + IPV6_OFFSET + Long.BYTES) : 0;
        int scope = isIpv6 ? names.getInt(at + SCOPE_OFFSET) : 0;
        int slot = (int) (mix(mix(mix(head) ^ high) ^ low) >>> (Long.SIZE - TABLE_BITS));
        for (Name known = table[slot]; known != null; known = table[slot]) {
            if (known.head == head && known.high == high && known.low == low && known.scope == scope) {
                return known.address;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        if (tableCount == MAX_KNOWN) {
            forget();
            return read(names, at);
        }
        InetSocketAddress address = parse(names, at, scope);
        table[slot] = new Name(address, head, high, low, scope);
        tableCount++;
        return address;
    }

    /** False if this socket's family cannot reach the address. */
    boolean write(ByteBuffer names, int at, InetSocketAddress address) {
        Name name = byAddress.get(address);
        if (name == null) {
            if (!isIpv6 && address.getAddress() instanceof Inet6Address) {
                return false;
            }
            if (byAddress.size() == MAX_KNOWN) {
                forget();
            }
            name = format(address);
            byAddress.put(address, name);
        }
        names.putLong(at, name.head).putLong(at + IPV6_OFFSET, name.high);
        names.putLong(at + IPV6_OFFSET + Long.BYTES, name.low).putInt(at + SCOPE_OFFSET, name.scope);
        return true;
    }

    private long mix(long value) {
        return (value ^ (value >>> Integer.SIZE)) * scrambler;
    }

    /** A flood from made-up addresses then costs some garbage, and no lasting memory. */
    private void forget() {
        Arrays.fill(table, null);
        tableCount = 0;
        byAddress.clear();
    }

    private InetSocketAddress parse(ByteBuffer names, int at, int scope) {
        byte[] host = new byte[isIpv6 ? 16 : 4];
        names.get(at + (isIpv6 ? IPV6_OFFSET : IPV4_OFFSET), host);
        int port = Short.toUnsignedInt(Short.reverseBytes(names.getShort(at + PORT_OFFSET)));
        try {
            return new InetSocketAddress(
                    scope == 0 ? InetAddress.getByAddress(host) : Inet6Address.getByAddress(null, host, scope), port);
        } catch (UnknownHostException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private Name format(InetSocketAddress address) {
        InetAddress host = address.getAddress();
        ByteBuffer name = ByteBuffer.allocate(SLOT_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        name.putShort((short) (isIpv6 ? LibC.AF_INET6 : LibC.AF_INET));
        name.putShort(Short.reverseBytes((short) address.getPort()));
        if (!isIpv6) {
            name.put(host.getAddress());
        } else if (host instanceof Inet6Address ipv6) {
            name.putInt(0).put(host.getAddress()).putInt(ipv6.getScopeId());
        } else if (!host.isAnyLocalAddress()) {
            name.putInt(0).putLong(0).putShort((short) 0).putShort((short) -1).put(host.getAddress());
        }
        return new Name(
                address,
                name.getLong(0),
                name.getLong(IPV6_OFFSET),
                name.getLong(IPV6_OFFSET + Long.BYTES),
                name.getInt(SCOPE_OFFSET));
    }
}
