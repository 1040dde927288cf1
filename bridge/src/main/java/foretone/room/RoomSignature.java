package foretone.room;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.HexFormat;

/** Ed25519 under a key that every member derives. A relay knows a room by the public half, and so holds no secret. */
final class RoomSignature {
    static final int PUBLIC_KEY_BYTES = 32;
    static final int BYTES = 64;

    private static final String ALGORITHM = "Ed25519";

    /** What X.509 puts before the bare key: RFC 8410 section 4. */
    private static final String X509_PREFIX = "302a300506032b6570032100";

    /** The JDK computes a public key only while generating a pair, so the seed is handed in as its randomness. */
    private static final class Seed extends SecureRandom {
        private static final long serialVersionUID = 1;

        private final byte[] seed;

        Seed(byte[] seed) {
            this.seed = seed;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            System.arraycopy(seed, 0, bytes, 0, bytes.length);
        }
    }

    private final KeyPair pair;

    RoomSignature(byte[] seed) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
            generator.initialize(NamedParameterSpec.ED25519, new Seed(seed));
            pair = generator.generateKeyPair();
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException("this Java lacks Ed25519", missing);
        }
        if (!Arrays.equals(seed, ((EdECPrivateKey) pair.getPrivate()).getBytes().orElse(null))) {
            throw new IllegalStateException("this Java does not make an Ed25519 key from its seed");
        }
    }

    byte[] publicKey() {
        byte[] x509 = pair.getPublic().getEncoded();
        return Arrays.copyOfRange(x509, x509.length - PUBLIC_KEY_BYTES, x509.length);
    }

    byte[] sign(byte[] message) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(pair.getPrivate());
            signature.update(message);
            return signature.sign();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static boolean verify(String publicKeyHex, byte[] message, byte[] signed) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initVerify(KeyFactory.getInstance(ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(HexFormat.of().parseHex(X509_PREFIX + publicKeyHex))));
            signature.update(message);
            return signature.verify(signed);
        } catch (GeneralSecurityException notAKey) {
            return false;
        }
    }
}
