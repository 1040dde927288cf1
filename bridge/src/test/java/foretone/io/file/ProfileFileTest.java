package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.io.Os;
import foretone.music.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFileTest {
    @TempDir
    Path home;

    private final List<String> notices = new ArrayList<>();
    private final List<byte[]> recalled = new ArrayList<>();

    private ProfileFile of(String player) {
        return new ProfileFile(home, "mallet", player, notices::add);
    }

    @Test
    void eachPlayerGetsBackWhatTheySaved() {
        of("Ana").save(new byte[] {1});
        of("../\u0905\u0928\u093e").save(new byte[] {2});
        of("\ud83e\udd41".repeat(32)).save(new byte[] {3});
        of("ANA").load(recalled::add);
        of("../\u0905\u0928\u093e").load(recalled::add);
        of("Ben").load(recalled::add);
        assertThat(recalled).containsExactly(new byte[] {1}, new byte[] {2});
        assertThat(home.resolve("profiles").toFile().list()).hasSize(3);
    }

    @Test
    void aRefusedFileIsSetAsideWhole() {
        for (byte run = 1; run <= 2; run++) {
            of("Ana").save(new byte[] {run});
            of("Ana").load(bytes -> {
                throw Problem.failure("it is damaged");
            });
        }
        assertThat(home.resolve("profiles/mallet-ana.profile.aside")).hasBinaryContent(new byte[] {1});
        assertThat(home.resolve("profiles/mallet-ana.profile.aside2")).hasBinaryContent(new byte[] {2});
        assertThat(notices).hasSize(2).allMatch(line -> line.contains("it is damaged"));
    }

    @Test
    void whatAnotherBridgeSavedIsNeverOverwritten() throws IOException {
        Path path = home.resolve("profiles/mallet-ana.profile");
        ProfileFile file = of("Ana");
        file.save(new byte[] {1});
        Files.write(path, new byte[] {2});
        file.save(new byte[] {3});
        assertThat(path).hasBinaryContent(new byte[] {3});
        assertThat(path.resolveSibling("mallet-ana.profile.aside")).hasBinaryContent(new byte[] {2});
        Files.write(path, new byte[] {4});
        file.save(new byte[] {5});
        file.save(new byte[] {6});
        assertThat(path).hasBinaryContent(new byte[] {4});
        assertThat(notices).hasSize(2).last().asString().contains("--name");
    }

    @Test
    void aHomeThatCannotBeWrittenIsReportedOnce() throws IOException {
        Files.writeString(home.resolve("profiles"), "in the way");
        ProfileFile file = of("Ana");
        file.save(new byte[] {1});
        file.save(new byte[] {2});
        assertThat(notices).singleElement().asString().contains("FORETONE_HOME");
    }

    @Test
    void theHomeIsThePlatformsDataFolder() {
        Path user = Path.of("/u");
        assertThat(Home.find(Map.of("FORETONE_HOME", "/x"), Os.LINUX, user)).isEqualTo(Path.of("/x"));
        assertThat(Home.find(Map.of(), Os.LINUX, user)).isEqualTo(Path.of("/u/.local/share/foretone"));
        assertThat(Home.find(Map.of("APPDATA", "/r"), Os.WINDOWS, user)).isEqualTo(Path.of("/r/Foretone"));
        assertThat(Home.find(Map.of(), Os.MAC, user)).isEqualTo(Path.of("/u/Library/Application Support/Foretone"));
    }
}
