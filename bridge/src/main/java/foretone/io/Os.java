package foretone.io;

import java.util.regex.Pattern;

/** The operating systems. Any other is treated as Linux. */
public enum Os {
    LINUX,
    MAC,
    WINDOWS;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\\..*)?");

    public static Os current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : LINUX;
    }

    /** Windows keeps such a name for a device, with any ending. Every system avoids it, since files get copied. */
    public static boolean isWindowsDevice(String fileName) {
        return WINDOWS_DEVICE.matcher(fileName).matches();
    }
}
