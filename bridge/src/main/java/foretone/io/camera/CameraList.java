package foretone.io.camera;

import foretone.io.Os;
import foretone.music.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The cameras of this computer, as far as they can be told without opening one or loading OpenCV. */
public final class CameraList {
    public static final int MAX_NUMBER = 63;

    private CameraList() {}

    public static List<String> describe() {
        return isLinux()
                ? describe(Path.of("/sys/class/video4linux"))
                : List.of("Cameras:", "  They cannot be listed on this system. Try --camera 0, then 1, and so on.");
    }

    static List<String> describe(Path devices) {
        List<String> lines = new ArrayList<>(List.of("Cameras:"));
        for (int number = 0; number <= MAX_NUMBER; number++) {
            Path device = devices.resolve("video" + number);
            // A camera's further nodes carry metadata, not pictures.
            if (Files.exists(device) && read(device.resolve("index"), "0").equals("0")) {
                lines.add("  --camera " + number + "  " + Text.printable(read(device.resolve("name"), ""), 80));
            }
        }
        if (lines.size() == 1) {
            lines.add("  None. Plug one in, or play from a file with --video.");
        }
        return lines;
    }

    static boolean isLinux() {
        return Os.current() == Os.LINUX;
    }

    private static String read(Path file, String fallback) {
        try {
            return Files.readString(file).strip();
        } catch (IOException gone) {
            return fallback;
        }
    }
}
