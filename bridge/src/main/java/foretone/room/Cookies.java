package foretone.room;

import foretone.music.Nanos;
import java.nio.ByteBuffer;
import java.security.DigestException;
import java.security.MessageDigest;
import java.util.random.RandomGenerator;

/** Lets a relay tell, without remembering anything, that an address has lately received from it. */
final class Cookies {
    static final long LIFE_NANOS = 5 * Nanos.SECOND;

    private static final int SECRET_BYTES = 32;

    // A truncated hash of a secret and a message of fixed length is a sound MAC, and unlike Mac allocates nothing.
    private final MessageDigest hash = RelayWire.sha256();
    private final byte[] input = new byte[SECRET_BYTES + RelayWire.ADDRESS_BYTES + 2 * Long.BYTES];
    private final ByteBuffer inputFields = ByteBuffer.wrap(input);
    private final byte[] check = new byte[hash.getDigestLength()];
    private final ByteBuffer checkFields = ByteBuffer.wrap(check);

    /** Keeps the stamps from telling how long the computer has been up. */
    private final long skewNanos;

    Cookies(RandomGenerator random) {
        random.nextBytes(input);
        skewNanos = random.nextLong(Nanos.NEVER / 2);
    }

    void write(ByteBuffer out, byte[] address, long senderId, long nowNanos) {
        compute(address, senderId, nowNanos + skewNanos);
        out.putLong(nowNanos + skewNanos).put(check, 0, 2 * Long.BYTES);
    }

    boolean isValid(ByteBuffer request, byte[] address, long nowNanos) {
        int at = request.position() + RelayWire.COOKIE_OFFSET;
        long stampNanos = request.getLong(at);
        long ageNanos = nowNanos + skewNanos - stampNanos;
        if (ageNanos < 0 || ageNanos >= LIFE_NANOS) {
            return false;
        }
        compute(address, Header.senderId(request), stampNanos);
        long first = request.getLong(at + Long.BYTES) ^ checkFields.getLong(0);
        long second = request.getLong(at + 2 * Long.BYTES) ^ checkFields.getLong(Long.BYTES);
        return (first | second) == 0;
    }

    private void compute(byte[] address, long senderId, long stampNanos) {
        inputFields.position(SECRET_BYTES).put(address).putLong(senderId).putLong(stampNanos);
        hash.update(input);
        try {
            hash.digest(check, 0, check.length);
        } catch (DigestException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
