package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.testing.Hosts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Other makers' readers of the files that Foretone reads and writes. */
final class Programs {
    private Programs() {}

    static List<String> midicsv(Path file) throws Exception {
        Hosts.require("midicsv", "midicsv");
        Process process = new ProcessBuilder("midicsv", file.toString()).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(process.waitFor()).isZero();
        return text.lines().toList();
    }
}
