package foretone.io.camera;

import foretone.music.Nanos;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what ffmpeg says of a video. The log also quotes the file's own metadata, so no line is trusted. */
final class FfmpegLog {
    /**
     * The first showinfo tells the full size, and the second the shrunk size and the time in microseconds. Frames are
     * then numbered evenly, so that no release of ffmpeg drops or repeats one to keep a rate.
     */
    static final String FILTERS = "settb=1/1000000,showinfo=checksum=0,scale='min(iw," + Frame.MAX_SIDE
            + ")':'min(ih," + Frame.MAX_SIDE + ")':force_original_aspect_ratio=decrease:flags=area,"
            + "showinfo=checksum=0,settb=1/25,setpts=N";

    private static final Pattern FRAME = Pattern.compile(
            "^\\[Parsed_showinfo_(\\d) .*? n: *\\d+ +pts: *(-?\\d{1,15}|NOPTS) .* s:([1-9]\\d{0,4})x([1-9]\\d{0,4}) ");
    private static final Pattern DURATION = Pattern.compile("^  Duration: (\\d+):(\\d+):(\\d+\\.\\d+)");

    private volatile double lengthSeconds = Double.NaN;
    private volatile int fullWidth;

    record Stamp(long timeNanos, int width, int height) {}

    /** Returns a stamp when the line announces a shrunk frame. */
    Optional<Stamp> onLine(String line) {
        Matcher frame = FRAME.matcher(line);
        Matcher length = DURATION.matcher(line);
        if (frame.find()) {
            int width = Integer.parseInt(frame.group(3));
            int height = Integer.parseInt(frame.group(4));
            if (frame.group(1).equals("1")) {
                fullWidth = width;
            } else if (Math.max(width, height) <= Frame.MAX_SIDE) {
                long micros = frame.group(2).equals("NOPTS") ? 0 : Long.parseLong(frame.group(2));
                return Optional.of(new Stamp(micros * Nanos.MICROSECOND, width, height));
            }
        } else if (length.find()) {
            lengthSeconds = 3600 * Double.parseDouble(length.group(1))
                    + 60 * Double.parseDouble(length.group(2))
                    + Double.parseDouble(length.group(3));
        }
        return Optional.empty();
    }

    /** NaN until it is known. */
    double lengthSeconds() {
        return lengthSeconds;
    }

    int fullWidth() {
        return fullWidth;
    }
}
