package foretone.io.file;

import foretone.engine.transfer.SharedFile;
import foretone.io.Os;
import foretone.music.Problem;
import foretone.music.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where the files that others share are put. No name can leave it, replace a file in it, or fill the disk. */
public final class SharedFolder {
    static final long MAX_BYTES = 256L << 20;
    static final int MAX_FILES = 1000;

    private static final String FULL = " is full (256 MB or 1,000 files). Move some out";
    private static final int MAX_NAME_BYTES = 200;

    private final Path folder;

    public SharedFolder(Path folder) {
        this.folder = folder;
    }

    private record Stored(Path path, boolean wasThere) {}

    /** Stores a file, unless the same is there already, and returns a line for the user. */
    public String store(String player, SharedFile file) {
        String shared = player + " shared " + file.name();
        try {
            return place(file.name(), file.content())
                    .map(stored -> shared + (stored.wasThere ? ", which you have already: " : ": ") + stored.path)
                    .orElse(shared + ", but " + folder + FULL + ", and join again.");
        } catch (IOException | Problem unwritable) {
            return shared + ", but it cannot be stored in " + folder + ". Choose another folder with --receive.";
        }
    }

    /** Stores a file of the user's own by the same rules, and returns where. */
    public Path put(String name, byte[] content) {
        try {
            return place(Text.printable(name, MAX_NAME_BYTES), content)
                    .orElseThrow(() -> Problem.failure(folder + FULL + "."))
                    .path;
        } catch (IOException unwritable) {
            throw Problem.failure("Cannot write to " + folder + ". Check its permissions.");
        }
    }

    /** Its plain files, by name. Links are left out, since they may lead anywhere. */
    public List<Path> list() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .limit(MAX_FILES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }

    /** The content of one that is listed. The name is only compared, never followed. */
    public Optional<byte[]> fetch(String name) {
        return list().stream()
                .filter(path -> String.valueOf(path.getFileName()).equals(name))
                .findFirst()
                .map(SharedFolder::content);
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    /** Empty if the folder is full. */
    private Optional<Stored> place(String name, byte[] content) throws IOException {
        Files.createDirectories(folder);
        Predicate<Path> isSame = taken -> FileBytes.holds(taken, content);
        Path path = FreeName.near(resolve(name), isSame);
        if (isSame.test(path)) {
            return Optional.of(new Stored(path, true));
        }
        return isFull(content.length)
                ? Optional.empty()
                : Optional.of(new Stored(FreeName.create(path, content, isSame), false));
    }

    private Path resolve(String typed) {
        String name = typed.replaceAll("[/\\\\:*?\"<>|]", "_");
        while (name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
            name = name.substring(name.offsetByCodePoints(0, 1));
        }
        // Only now, since the cut could have left a dot in front, and so a hidden file.
        name = name.replaceAll("^[-. ]+|[. ]+$", "");
        name = name.isEmpty() || Os.isWindowsDevice(name) ? "file_" + name : name;
        try {
            return folder.resolve(name);
        } catch (InvalidPathException unspellable) {
            return folder.resolve(name.replaceAll("[^ -~]", "_"));
        }
    }

    private boolean isFull(long moreBytes) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            long[] sizes = files.mapToLong(path -> path.toFile().length()).toArray();
            return sizes.length >= MAX_FILES || Arrays.stream(sizes).sum() + moreBytes > MAX_BYTES;
        }
    }

    /** Reads a file to offer it. */
    public static SharedFile read(Path path) {
        return new SharedFile(String.valueOf(path.getFileName()), content(path));
    }

    private static byte[] content(Path path) {
        return FileBytes.read(path, SharedFile.MAX_BYTES >> 20, "send it another way");
    }
}
