package foretone.cli.tabla;

import foretone.io.Os;
import foretone.io.file.Backup;
import foretone.io.file.KitFile;
import foretone.music.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** The folder of kits that are saved by name. */
final class KitShelf {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _-]{0,39}");

    private final Path folder;

    KitShelf(Path folder) {
        this.folder = folder;
    }

    boolean has(String name) {
        return Files.exists(pathOf(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** Returns a line for the player. A kit of the same name is kept beside the new one. */
    String save(String name, SortedMap<String, List<float[]>> takes) {
        Path target = pathOf(name);
        if (Files.isSymbolicLink(target)) {
            throw Problem.failure(target + " is a link to another place. Choose another name.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw Problem.failure("Cannot make the folder " + folder + ". Check that its place can be written to.");
        }
        String kept = Backup.keep(target)
                .map(copy -> " The kit that was there is kept as " + copy.getFileName() + ".")
                .orElse("");
        KitFile.write(target, takes);
        return "The kit is in " + target + "." + kept;
    }

    private Path pathOf(String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC).replaceFirst("\\.kit$", "");
        if (!NAME.matcher(name).matches() || Os.isWindowsDevice(name)) {
            throw Problem.badUse("That cannot name a kit. Use up to 40 letters, digits, spaces and dashes.");
        }
        try {
            return folder.resolve(name + ".kit");
        } catch (InvalidPathException e) {
            throw Problem.badUse("This computer cannot put those letters in a file's name. Use a to z.");
        }
    }
}
