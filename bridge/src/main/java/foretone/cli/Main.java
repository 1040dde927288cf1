package foretone.cli;

import foretone.cli.benchmark.BenchmarkCommand;
import foretone.cli.duet.FollowCommand;
import foretone.cli.duet.RehearsalsCommand;
import foretone.cli.sensor.TrackCommand;
import foretone.cli.tabla.KitCommand;
import foretone.music.Problem;
import foretone.music.Text;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code foretone} command. Bad use exits 2 and a failure 1, each with one line. */
@Command(
        name = "foretone",
        description = "Play in time across the Internet: Foretone sends what you are about to play.",
        footer = "%nExample:%n  foretone demo%n  foretone start%n  foretone join --help",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        versionProvider = Main.Version.class)
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_USE = 2;
    private static final int MAX_LINE_LENGTH = 600;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Foretone " + version()};
        }
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, Terminal.charset()),
                new PrintWriter(System.err, true, Terminal.charset()),
                args));
    }

    /** Runs one command, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = commands(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((misuse, words) -> complain(err, explain(misuse), BAD_USE))
                .setExecutionExceptionHandler((fault, command, parsed) -> fault instanceof Problem problem
                        ? complain(err, problem)
                        : complain(err, Terminal.describeFault(fault), FAILURE));
        if (args.length == 0) {
            commands.usage(out);
            return 0;
        }
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError exhausted) {
            return complain(err, "Out of memory. Use a shorter input, or set FORETONE_JAVA_OPTS=-Xmx4g.", FAILURE);
        }
    }

    /** Reading a command's flags takes time, so only the one that is named is read. For any other word, all are. */
    static CommandLine commands(String... words) {
        String firstWord = words.length == 0 ? "" : words[0];
        KeyAhead keys = new KeyAhead();
        if (firstWord.equals("join") && words.length > 1) {
            keys.guess(words[1]);
        }
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("start", StartCommand::new);
        all.put("demo", DemoCommand::new);
        all.put("join", () -> JoinCommand.create(keys));
        all.put("invite", InviteCommand::new);
        all.put("relay", RelayCommand::new);
        all.put("simulate", SimulateCommand::create);
        all.put("track", TrackCommand::new);
        all.put("follow", FollowCommand::new);
        all.put("score", ScoreCommand::new);
        all.put("rehearsals", RehearsalsCommand::new);
        all.put("kit", KitCommand::new);
        all.put("control", ControlCommand::new);
        all.put("devices", DevicesCommand::new);
        all.put("doctor", DoctorCommand::new);
        all.put("benchmark", BenchmarkCommand::new);
        all.put("completion", CompletionCommand::new);
        all.put("warm-up", WarmUpCommand::new);
        if (all.containsKey(firstWord)) {
            all.keySet().retainAll(List.of(firstWord));
        }
        CommandLine commands = new CommandLine(new Main());
        all.values().forEach(command -> commands.addSubcommand(command.get()));
        return commands;
    }

    private static String explain(ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String cause =
                String.valueOf(misuse.getMessage()).replaceFirst("^Missing required subcommand", "Say what to do");
        if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched && !unmatched.isUnknownOption()) {
            cause = "'" + unmatched.getUnmatched().get(0) + "' is not understood here";
        }
        String choices = command.subcommands().isEmpty()
                ? ""
                : ": choose " + String.join(", ", command.subcommands().keySet());
        return cause + choices + ". See '" + command.qualifiedName() + " --help'.";
    }

    static int complain(PrintWriter err, Problem problem) {
        return complain(err, problem.line(), problem.isBadUse() ? BAD_USE : FAILURE);
    }

    private static int complain(PrintWriter err, String line, int exitCode) {
        err.println("foretone: " + Text.printable(line, MAX_LINE_LENGTH));
        return exitCode;
    }
}
