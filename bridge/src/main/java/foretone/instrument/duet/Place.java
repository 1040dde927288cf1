package foretone.instrument.duet;

import java.nio.ByteBuffer;

/**
 * What the duet puts before each of thru's messages.
 *
 * @param run counts, in 16 bits, the times that the player has left their place
 * @param note for the start of a note, its index in the score; otherwise {@link Piece#NONE}
 */
record Place(int run, double sensitivity, int note) {
    private static final int BYTES = Short.BYTES + 1 + Integer.BYTES;
    private static final int STEPS = 200;

    static Place read(ByteBuffer in) {
        Place place = new Place(in.getChar(), Byte.toUnsignedInt(in.get()) / (double) STEPS, in.getInt());
        if (place.sensitivity > 1 || place.note < Piece.NONE) {
            throw new IllegalArgumentException("no bridge sends this");
        }
        return place;
    }

    byte[] before(byte[] message) {
        byte[] bytes = new byte[BYTES + message.length];
        ByteBuffer.wrap(bytes)
                .putChar((char) run)
                .put((byte) Math.round(sensitivity * STEPS))
                .putInt(note)
                .put(message);
        return bytes;
    }
}
