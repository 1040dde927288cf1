package foretone.soak;

import foretone.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;

/** A bridge or relay that can be ended and started again. Its output is judged and kept when each run ends. */
final class Actor {
    /** A job in a shell's background inherits a deaf ear for SIGINT. */
    private static final List<String> HEARING = List.of("env", "--default-signal=INT");

    /** Relays and proxies stand for other computers. Starved by six compilers, they would hold packets for seconds. */
    private static final List<String> YIELDING = List.of("nice", "-n", "10", "env", "--default-signal=INT");

    final String name;

    private final Path home;
    private final Map<String, String> environment;
    private final String words;
    private final Findings findings;
    private volatile Program program;
    private boolean isWanted;

    Actor(String name, Path folder, Map<String, String> environment, String words, Findings findings) {
        this.name = name;
        this.home = folder.resolve(name);
        this.environment = environment;
        this.words = words;
        this.findings = findings;
    }

    void start() throws IOException {
        List<String> wrapper = words.startsWith("join ") ? YIELDING : HEARING;
        program = Program.foretone(wrapper, Files.createDirectories(home), environment, words);
        isWanted = true;
    }

    Program program() {
        return program;
    }

    /** Returns whether it is as it should be. */
    boolean check() throws IOException {
        if (isWanted && !program.handle().isAlive()) {
            findings.fail(name + " exited unasked, with status " + program.awaitExit());
            collect();
            return false;
        }
        return true;
    }

    /** The signal is INT or KILL. */
    void end(String signal) throws IOException {
        if (check() && isWanted) {
            try (Program kill = Program.of(
                    "sh", "-c", "kill -" + signal + " " + program.handle().pid())) {
                kill.awaitExit();
            }
            program.awaitExit();
            collect();
        }
    }

    /** Any thread may call it. */
    void abandon() {
        if (program != null) {
            program.kill();
        }
    }

    void collect() throws IOException {
        if (isWanted) {
            isWanted = false;
            findings.readOutput(name, program.lines());
            Path log = home.resolveSibling(name + ".log");
            Files.write(log, program.lines(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
    }
}
