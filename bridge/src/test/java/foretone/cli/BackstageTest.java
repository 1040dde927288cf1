package foretone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.transfer.SharedFile;
import foretone.io.file.Recorder;
import foretone.io.file.SharedFolder;
import foretone.music.Nanos;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackstageTest {
    @Test
    void aStreamOfFilesIsStoredAtTwoASecondAfterOneFullSet(@TempDir Path folder) {
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()));
        SharedFolder shared = new SharedFolder(folder);
        Backstage backstage =
                new Backstage(terminal, shared, new Recorder(null, folder, 0, notice -> {}), Optional.empty());
        int offeredCount = 2 * SharedFile.MAX_FILES;
        for (int file = 0; file < offeredCount; file++) {
            backstage.onFile("Mal", new SharedFile(file + ".txt", new byte[1]));
            backstage.write(0);
        }
        assertThat(shared.list()).hasSize(SharedFile.MAX_FILES);
        for (int tenth = 1; tenth <= 30; tenth++) {
            backstage.write(tenth * Nanos.SECOND / 10);
        }
        assertThat(shared.list()).hasSize(SharedFile.MAX_FILES + 6);
    }
}
