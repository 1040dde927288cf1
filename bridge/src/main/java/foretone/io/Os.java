package foretone.io;

/** The operating systems. Any other is treated as Linux. */
public enum Os {
    LINUX,
    MAC,
    WINDOWS;

    public static Os current() {
        String name = System.getProperty("os.name");
        return name.startsWith("Mac") ? MAC : name.startsWith("Windows") ? WINDOWS : LINUX;
    }
}
