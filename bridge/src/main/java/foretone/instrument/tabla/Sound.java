package foretone.instrument.tabla;

import foretone.music.Nanos;
import foretone.music.Note;
import foretone.music.Stroke;
import foretone.music.Text;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What a stroke sounds like. The pitch is NaN if it is not known. */
record Sound(String bol, BolMap.Key key, int velocity, double pitchHz, double slideSemitones) {
    static final double MAX_SLIDE_SEMITONES = 24;
    static final double MAX_PITCH_HZ = 20_000;
    static final long LENGTH_NANOS = 250 * Nanos.MILLISECOND;

    Sound {
        boolean isPitch = Double.isNaN(pitchHz) || (pitchHz >= 1 && pitchHz <= MAX_PITCH_HZ);
        if (bol.isEmpty() || !isPitch || !(Math.abs(slideSemitones) <= MAX_SLIDE_SEMITONES)) {
            throw new IllegalArgumentException("not the sound of a stroke");
        }
    }

    static Sound read(ByteBuffer in) {
        return new Sound(readText(in), new BolMap.Key(in.get(), in.get()), in.get(), in.getFloat(), in.getFloat());
    }

    static String readText(ByteBuffer in) {
        byte[] bytes = new byte[Byte.toUnsignedInt(in.get())];
        in.get(bytes);
        return Text.printable(new String(bytes, StandardCharsets.UTF_8), Stroke.MAX_BOL_LENGTH);
    }

    static ByteBuffer writeText(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return out.put((byte) bytes.length).put(bytes);
    }

    void write(ByteBuffer out) {
        writeText(out, bol).put((byte) key.channel()).put((byte) key.pitch()).put((byte) velocity);
        out.putFloat((float) pitchHz).putFloat((float) slideSemitones);
    }

    Note toNote() {
        Map<String, Object> details = Double.isNaN(pitchHz)
                ? Map.of(Stroke.BOL, bol, Stroke.SLIDE, slideSemitones)
                : Map.of(Stroke.BOL, bol, Stroke.SLIDE, slideSemitones, Stroke.PITCH_HZ, pitchHz);
        return new Note(key.channel(), key.pitch(), velocity, LENGTH_NANOS, details);
    }
}
