package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    Path folder;

    @Test
    void eachDifferentContentIsKeptOnce() throws IOException {
        Path kit = folder.resolve("mine.kit");
        assertThat(Backup.keep(kit)).isEmpty();
        for (String content : List.of("first", "second", "first")) {
            assertThat(Backup.keep(Files.writeString(kit, content)).orElseThrow())
                    .hasContent(content);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mine.kit", "mine.kit.old", "mine.kit-2.old");
    }
}
