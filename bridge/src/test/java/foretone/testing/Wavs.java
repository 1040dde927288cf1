package foretone.testing;

import foretone.instrument.tabla.listen.Kit;
import foretone.instrument.tabla.listen.Resampler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Sound files of a generated drum. */
public final class Wavs {
    private Wavs() {}

    public static byte[] pcm(float[] sound) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * sound.length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : sound) {
            bytes.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
        }
        return bytes.array();
    }

    public static Path write(Path file, float[] sound, int rateHz) throws IOException {
        Files.createDirectories(file.getParent());
        InputStream bytes = new ByteArrayInputStream(pcm(Resampler.convert(sound, Kit.RATE_HZ, rateHz)));
        AudioFormat format = new AudioFormat(rateHz, 16, 1, true, false);
        AudioSystem.write(
                new AudioInputStream(bytes, format, bytes.available() / 2), AudioFileFormat.Type.WAVE, file.toFile());
        return file;
    }
}
