package foretone.patches;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.OfflineBridge;
import foretone.instrument.Control;
import foretone.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What can be checked in the Pd patches without Pd. */
class PdFilesTest {
    @Test
    void everyAddressThatIsSentIsAControl() throws IOException {
        List<String> used = new ArrayList<>(found("(/foretone/[a-z/-]*[a-z])[ ;]"));
        // A strip completes /foretone/player/ with these words.
        found("foretone\\.control ([a-z]+) ").forEach(word -> used.add("/foretone/player/" + word));
        assertThat(used)
                .contains("/foretone/subscribe", "/foretone/player/gain")
                .isSubsetOf(OfflineBridge.allControls().stream()
                        .map(Control::address)
                        .toList());
    }

    @Test
    void everyAbstractionHasAHelpPatchAndIsInTheManual() throws IOException {
        String manual = Files.readString(Program.ROOT.resolve("docs/pd.md"));
        assertThat(found("#X obj \\d+ \\d+ (?:clone (?:-s 1 )?)?(foretone\\.[a-z~]+)"))
                .isNotEmpty()
                .allSatisfy(name -> {
                    assertThat(Pd.PATCHES.resolve("lib/" + name + "-help.pd")).exists();
                    assertThat(manual).contains("`" + name);
                });
    }

    private static List<String> found(String pattern) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Pd.PATCHES)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".pd")).toList()) {
                Pattern.compile(pattern)
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
