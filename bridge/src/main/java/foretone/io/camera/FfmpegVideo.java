package foretone.io.camera;

import foretone.io.Daemon;
import foretone.io.camera.FfmpegLog.Stamp;
import foretone.music.Nanos;
import foretone.music.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A video decoded by an installed ffmpeg, which also turns it as its metadata says and tells each frame's time. */
final class FfmpegVideo implements Source {
    private static final long PATIENCE_SECONDS = 60;
    private static final Stamp END = new Stamp(0, 0, 0);

    private final Path file;
    private final Process process;
    private final BlockingQueue<Stamp> stamps = new ArrayBlockingQueue<>(4096);
    private final FfmpegLog log = new FfmpegLog();
    private @Nullable Stamp first;
    private long lastNanos;

    /** @throws IOException if there is no such program */
    FfmpegVideo(String program, Path file) throws IOException {
        this.file = file;
        List<String> command = new ArrayList<>(List.of(program));
        // A playlist posing as a video must not make ffmpeg go to the network.
        command.addAll(List.of("-nostdin -hide_banner -nostats -v info -protocol_whitelist file -i".split(" ")));
        command.addAll(List.of("file:" + file.toAbsolutePath(), "-map", "0:V:0", "-vf", FfmpegLog.FILTERS));
        command.addAll(List.of("-r 25 -pix_fmt bgr24 -f rawvideo -".split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("AV_LOG_FORCE_NOCOLOR", "1");
        process = builder.start();
        Daemon.start(this::readLog, "foretone-ffmpeg");
    }

    @Override
    public boolean read(Frame frame) {
        try {
            Stamp stamp = stamps.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (stamp == null) {
                throw Problem.failure("ffmpeg has stopped reading " + file + ". Export the video again, as MP4.");
            }
            if (stamp.equals(END)) {
                stamps.offer(END);
                return false;
            }
            // ffmpeg keeps to the first size if it changes on the way.
            first = Objects.requireNonNullElse(first, stamp);
            frame.resize(first.width(), first.height());
            frame.shrink = (double) log.fullWidth() / first.width();
            lastNanos = stamp.timeNanos() - first.timeNanos();
            frame.timeNanos = lastNanos;
            return process.getInputStream().readNBytes(frame.pixels, 0, frame.pixels.length) == frame.pixels.length;
        } catch (IOException ended) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public double progress() {
        return Nanos.toSeconds(lastNanos) / log.lengthSeconds();
    }

    private void readLog() {
        try (BufferedReader lines = process.errorReader(StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                log.onLine(line).ifPresent(stamps::offer);
            }
        } catch (IOException closed) {
            // The process was ended.
        } finally {
            stamps.offer(END);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
