package foretone.io.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/**
 * Java refuses AIFF with floats or with the low byte first, though only a tag sets them apart. So the tag is hidden
 * from its reader, and put into the format afterwards.
 */
final class Aifc {
    private static final int HEAD_BYTES = 1 << 16;

    /** From the start of the COMM chunk. */
    private static final int TAG_OFFSET = 26;

    private Aifc() {}

    /** Any other kind of file is opened as it is. */
    static AudioInputStream open(InputStream file) throws IOException, UnsupportedAudioFileException {
        byte[] head = file.readNBytes(HEAD_BYTES);
        String text = new String(head, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
        int tag = text.startsWith("aifc", 8) && text.contains("comm\0\0") ? text.indexOf("comm\0\0") + TAG_OFFSET : -1;
        boolean isFloat = text.startsWith("fl32", tag) || text.startsWith("fl64", tag);
        boolean isSwapped = text.startsWith("sowt", tag);
        if (isFloat || isSwapped) {
            ByteBuffer.wrap(head).put(tag, "NONE".getBytes(StandardCharsets.US_ASCII));
        }
        InputStream whole =
                new BufferedInputStream(new SequenceInputStream(new ByteArrayInputStream(head), file), HEAD_BYTES);
        AudioInputStream in = AudioSystem.getAudioInputStream(whole);
        if (!isFloat && !isSwapped) {
            return in;
        }
        AudioFormat read = in.getFormat();
        AudioFormat format = new AudioFormat(
                isFloat ? AudioFormat.Encoding.PCM_FLOAT : read.getEncoding(),
                read.getSampleRate(),
                read.getSampleSizeInBits(),
                read.getChannels(),
                read.getFrameSize(),
                read.getFrameRate(),
                !isSwapped);
        return new AudioInputStream(in, format, in.getFrameLength());
    }
}
