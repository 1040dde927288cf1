package foretone.io.file;

import foretone.io.Os;
import java.nio.file.Path;
import java.util.Map;

/** The folder where stored state lives. */
public final class Home {
    /** A system property that wins over FORETONE_HOME, for a run that must leave no trace. */
    public static final String PROPERTY = "foretone.home";

    private Home() {}

    public static Path find() {
        String chosen = System.getProperty(PROPERTY);
        return chosen != null
                ? Path.of(chosen)
                : find(System.getenv(), Os.current(), Path.of(System.getProperty("user.home")));
    }

    static Path find(Map<String, String> environment, Os os, Path userHome) {
        String chosen = environment.getOrDefault("FORETONE_HOME", "");
        if (!chosen.isBlank()) {
            return Path.of(chosen);
        }
        if (os == Os.MAC) {
            return userHome.resolve("Library/Application Support/Foretone");
        }
        boolean isWindows = os == Os.WINDOWS;
        String data = environment.getOrDefault(isWindows ? "APPDATA" : "XDG_DATA_HOME", "");
        Path dataFolder =
                data.isBlank() ? userHome.resolve(isWindows ? "AppData/Roaming" : ".local/share") : Path.of(data);
        return dataFolder.resolve(isWindows ? "Foretone" : "foretone");
    }
}
