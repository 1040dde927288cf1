package foretone.room;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;

/** A request for a place in a room: header, cookie, public key, leave lock, kinds, token proof and signature. */
final class Join {
    private static final int KEY_OFFSET = RelayWire.COOKIE_OFFSET + RelayWire.COOKIE_BYTES;
    private static final int LOCK_OFFSET = KEY_OFFSET + RoomSignature.PUBLIC_KEY_BYTES;
    private static final int KINDS_OFFSET = LOCK_OFFSET + RelayWire.LEAVE_KEY_BYTES;
    private static final int PROOFS_BYTES = RelayToken.PROOF_BYTES + RoomSignature.BYTES;

    /** A longer one has chunks after the kinds, which are signed with the rest and skipped for now. */
    static final int MIN_BYTES = KINDS_OFFSET + 1 + PROOFS_BYTES;

    private final ByteBuffer bytes;
    private final int requestBytes;

    /** Copies a datagram of at least {@link #MIN_BYTES}. */
    Join(ByteBuffer datagram) {
        bytes = ByteBuffer.wrap(RelayWire.bytes(datagram, 0, datagram.remaining()));
        requestBytes = bytes.remaining() - PROOFS_BYTES;
    }

    /** Takes milliseconds. */
    static ByteBuffer write(RoomKey key, long senderId, long sequence, byte[] cookie, RelaySettings settings) {
        ByteBuffer out = ByteBuffer.allocate(MIN_BYTES);
        Header.write(out, RelayWire.JOIN, key.roomId(), senderId, sequence);
        out.put(cookie).put(key.signature().publicKey());
        out.put(RelayWire.sha256().digest(key.leaveKey(senderId, cookie)));
        out.put((byte) StreamKind.bitsOf(settings.kinds()));
        byte[] request = new byte[out.position()];
        out.get(0, request);
        RelayToken token = settings.token();
        out.put(token == null ? new byte[RelayToken.PROOF_BYTES] : token.prove(request));
        return out.put(key.signature().sign(request)).flip();
    }

    ByteBuffer datagram() {
        return bytes;
    }

    long senderId() {
        return Header.senderId(bytes);
    }

    /** When the relay made the cookie. It orders joins, so that a recorded one cannot undo a later one. */
    long stampNanos() {
        return bytes.getLong(RelayWire.COOKIE_OFFSET);
    }

    /** The room's public key, in hexadecimal. */
    String room() {
        return HexFormat.of().formatHex(RelayWire.bytes(bytes, KEY_OFFSET, RoomSignature.PUBLIC_KEY_BYTES));
    }

    int kindBits() {
        return bytes.get(KINDS_OFFSET);
    }

    boolean isEndedBy(byte[] leaveKey) {
        return MessageDigest.isEqual(
                RelayWire.sha256().digest(leaveKey), RelayWire.bytes(bytes, LOCK_OFFSET, RelayWire.LEAVE_KEY_BYTES));
    }

    boolean proves(RelayToken token) {
        return MessageDigest.isEqual(
                token.prove(RelayWire.bytes(bytes, 0, requestBytes)),
                RelayWire.bytes(bytes, requestBytes, RelayToken.PROOF_BYTES));
    }

    /** Takes about a millisecond. */
    boolean isSigned() {
        return RoomSignature.verify(
                room(),
                RelayWire.bytes(bytes, 0, requestBytes),
                RelayWire.bytes(bytes, requestBytes + RelayToken.PROOF_BYTES, RoomSignature.BYTES));
    }
}
