package foretone.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import foretone.engine.transfer.SharedFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedFolderTest {
    @TempDir
    Path root;

    private String store(String name, String content) {
        return new SharedFolder(root.resolve("in"))
                .store("Ana", new SharedFile(name, content.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../up", "/etc/x", "..", "", "C:\\x", ".bashrc", "-rf", "NUL.txt", "a\nb\u001b[2J", "a\0b"})
    void anyNameStaysInsideTheFolderAsAPlainFile(String name) throws IOException {
        assertThat(store(name, "x")).doesNotContain("\n", "\u001b", "cannot");
        try (Stream<Path> all = Files.walk(root)) {
            assertThat(all.filter(Files::isRegularFile)).singleElement().satisfies(file -> {
                assertThat(file).hasParentRaw(root.resolve("in"));
                assertThat(file.getFileName().toString()).doesNotMatch("[-.].*|NUL.*");
            });
        }
    }

    @Test
    void nothingIsReplacedAndNothingIsStoredTwice() {
        store("score.mid", "one");
        store("score.mid", "two");
        assertThat(store("score.mid", "two")).contains("already");
        assertThat(root.resolve("in/score.mid")).hasContent("one");
        assertThat(root.resolve("in/score-2.mid")).hasContent("two");
        assertThat(root.resolve("in").toFile().list()).hasSize(2);
    }

    @Test
    void aFullFolderTakesNoMore() throws IOException {
        store("first", "x");
        try (var big = new java.io.RandomAccessFile(root.resolve("in/big").toFile(), "rw")) {
            big.setLength(SharedFolder.MAX_BYTES - 1);
        }
        assertThat(store("second", "x")).contains("is full");
        assertThat(root.resolve("in/second")).doesNotExist();
    }
}
