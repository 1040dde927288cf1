package foretone.cli.tabla;

import foretone.io.file.AtomicFile;
import foretone.music.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code foretone kit}. */
@Command(
        name = "kit",
        description = "Teach Foretone your drum's strokes, and write down the strokes in a recording.",
        footer = "%nExample:%n  foretone kit train --live --bols dha,na,ge --audio-in usb --out mine.kit",
        subcommands = {TrainCommand.class, TranscribeCommand.class})
public final class KitCommand {
    /** Refuses, before any long work, what could not be written or would replace another of the files. */
    static void checkTargets(List<Path> read, List<Path> written) {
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
