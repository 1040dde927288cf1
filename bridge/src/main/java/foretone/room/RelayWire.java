package foretone.room;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;

/** What bridges and relays say to each other. Offsets are from the start of the datagram. */
final class RelayWire {
    static final int PING = 0x80;
    static final int JOIN = 0x81;
    static final int LEAVE = 0x82;
    static final int ANSWER = 0x83;

    /** A ping, a join and an answer all start with a cookie: the relay's time, then its check. */
    static final int COOKIE_OFFSET = Header.BYTES;

    static final int COOKIE_BYTES = 24;
    static final int VERDICT_OFFSET = COOKIE_OFFSET + COOKIE_BYTES;
    static final int ROSTER_OFFSET = VERDICT_OFFSET + 2;
    static final int ADDRESS_BYTES = 18;
    static final int ROSTER_ENTRY_BYTES = Long.BYTES + ADDRESS_BYTES;

    /** Padded beyond an answer without a roster, so that a relay is of no use as an amplifier. */
    static final int PING_BYTES = 64;

    static final int LEAVE_KEY_BYTES = 32;

    static final int STRANGER = 0;
    static final int JOINED = 1;
    static final int WRONG_TOKEN = 2;
    static final int ROOM_FULL = 3;
    static final int RELAY_FULL = 4;
    static final int TOO_MANY_ROOMS = 5;

    private static final int HOST_BYTES = 16;
    private static final int IPV4_BYTES = 4;

    private RelayWire() {}

    static boolean isControl(int kind) {
        return kind >= PING;
    }

    /** The host in IPv6 form, with IPv4 mapped as in RFC 4291 section 2.5.5.2, then the port. */
    static byte[] encode(InetSocketAddress address) {
        byte[] host = address.getAddress().getAddress();
        ByteBuffer out = ByteBuffer.allocate(ADDRESS_BYTES);
        if (host.length == IPV4_BYTES) {
            out.putLong(0).putInt(0xFFFF);
        }
        byte[] encoded = new byte[ADDRESS_BYTES];
        out.put(host).putShort((short) address.getPort()).get(0, encoded);
        return encoded;
    }

    static InetSocketAddress decode(ByteBuffer datagram, int offset) {
        try {
            return new InetSocketAddress(
                    InetAddress.getByAddress(bytes(datagram, offset, HOST_BYTES)),
                    Short.toUnsignedInt(datagram.getShort(datagram.position() + offset + HOST_BYTES)));
        } catch (UnknownHostException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static byte[] bytes(ByteBuffer datagram, int offset, int length) {
        byte[] bytes = new byte[length];
        datagram.get(datagram.position() + offset, bytes);
        return bytes;
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("this Java lacks SHA-256", missing);
        }
    }
}
