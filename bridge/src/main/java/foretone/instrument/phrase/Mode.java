package foretone.instrument.phrase;

import foretone.instrument.Method;
import java.nio.ByteBuffer;

/** How a player wants to be heard. It starts each of their messages, so that no listener can miss it. */
public record Mode(Method method, boolean isFaithful, int thresholdPercent) {
    static final int BYTES = 2;
    static final Mode USUAL = new Mode(Method.BEST, false, 33);

    private static final int PAPER = 1;
    private static final int FAITHFUL = 2;

    static Mode read(ByteBuffer in) {
        int bits = in.get();
        int percent = in.get();
        if (percent < 0 || percent > 100) {
            throw new IllegalArgumentException("a threshold is 0 to 100");
        }
        return new Mode((bits & PAPER) == 0 ? Method.BEST : Method.PAPER, (bits & FAITHFUL) != 0, percent);
    }

    double threshold() {
        return thresholdPercent / 100.0;
    }

    byte[] before(byte[] message) {
        byte[] whole = new byte[BYTES + message.length];
        whole[0] = (byte) ((method == Method.PAPER ? PAPER : 0) | (isFaithful ? FAITHFUL : 0));
        whole[1] = (byte) thresholdPercent;
        System.arraycopy(message, 0, whole, BYTES, message.length);
        return whole;
    }
}
