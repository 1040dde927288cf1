package foretone.io.camera;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import foretone.fuzz.Target;
import java.util.List;

/** A mark as it is typed and as it is remembered, and what ffmpeg says of a video. */
public final class CameraTargets {
    public static final List<Target> ALL = List.of(
            new Target("mark", Target.texts("320,200", "320.5,200,24"), input -> Mark.parse(new String(input, UTF_8))),
            new Target(
                    "camera-marks",
                    CameraTargets::stored,
                    input -> Calibration.decode(input).encode()),
            new Target("ffmpeg-log", Target.texts("""
                              Duration: 00:01:02.50, start: 0.000000
                            [Parsed_showinfo_1 @ 0x1] n:   0 pts:      0 pts_time:0 fmt:yuv420p sar:1/1 s:1920x1080 i:P
                            [Parsed_showinfo_3 @ 0x2] n:   0 pts:  33367 pts_time:0 fmt:bgr24 sar:1/1 s:640x360 i:P
                            """), CameraTargets::readLog));

    private CameraTargets() {}

    private static void readLog(byte[] input) {
        FfmpegLog log = new FfmpegLog();
        List<FfmpegLog.Stamp> stamps = new String(input, UTF_8)
                .lines()
                .flatMap(line -> log.onLine(line).stream())
                .toList();
        Target.refuseUnless(!stamps.isEmpty());
        assertThat(stamps)
                .allSatisfy(stamp -> assertThat(List.of(stamp.width(), stamp.height()))
                        .allMatch(side -> side > 0 && side <= Frame.MAX_SIDE));
    }

    private static List<byte[]> stored() {
        Frame patch = new Frame();
        patch.resize(Look.sideFor(Look.MIN_SIZE), Look.sideFor(Look.MIN_SIZE));
        return List.of(
                Calibration.NONE.with(0, new Look(5, 6, Look.MIN_SIZE, patch)).encode());
    }
}
