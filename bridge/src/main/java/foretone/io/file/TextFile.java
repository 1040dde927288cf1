package foretone.io.file;

import java.nio.file.Path;

/** A text file of up to 1 MB that a user wrote, in whatever encoding it was saved. */
public final class TextFile {
    private TextFile() {}

    public static String read(Path path) {
        return FileBytes.decode(FileBytes.read(path, 1));
    }
}
