package foretone.io.file;

import java.nio.file.Path;
import java.util.Map;

/** The folder where stored state lives. */
public final class Home {
    private Home() {}

    public static Path find() {
        return find(System.getenv(), System.getProperty("os.name"), Path.of(System.getProperty("user.home")));
    }

    static Path find(Map<String, String> environment, String system, Path userHome) {
        String chosen = environment.getOrDefault("FORETONE_HOME", "");
        if (!chosen.isBlank()) {
            return Path.of(chosen);
        }
        if (system.startsWith("Mac")) {
            return userHome.resolve("Library/Application Support/Foretone");
        }
        boolean isWindows = system.startsWith("Windows");
        String data = environment.getOrDefault(isWindows ? "APPDATA" : "XDG_DATA_HOME", "");
        Path dataFolder =
                data.isBlank() ? userHome.resolve(isWindows ? "AppData/Roaming" : ".local/share") : Path.of(data);
        return dataFolder.resolve(isWindows ? "Foretone" : "foretone");
    }
}
