package foretone.cli;

import foretone.io.file.AtomicFile;
import foretone.music.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a command is about to write. */
public final class Targets {
    private Targets() {}

    /** Refuses, before any long work, what could not be written or would replace another of the files. */
    public static void check(List<Path> read, List<Path> written) {
        List<Path> used = new ArrayList<>(read);
        for (Path target : written) {
            if (used.stream().anyMatch(other -> isSameFile(target, other))) {
                throw Problem.badUse("Writing " + target + " would replace another file of this command. Rename it.");
            }
            used.add(target);
            AtomicFile.requireWritable(target);
        }
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.exists(one)
                    ? Files.isRegularFile(one) && Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException missing) {
            return false;
        }
    }
}
