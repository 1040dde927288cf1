package foretone.cli.benchmark;

import foretone.cli.Progress;
import foretone.cli.Terminal;
import foretone.cli.WarmUp;
import foretone.engine.Instruments;
import foretone.music.Numbers;
import foretone.music.Problem;
import foretone.music.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code foretone benchmark}. */
@Command(
        name = "benchmark",
        description = "Measure how quick and punctual Foretone is on this computer. Close other programs first.",
        footer = "%nExample:%n  foretone benchmark output")
public final class BenchmarkCommand implements Runnable {
    private static final List<Benchmark> ALL = List.of(
            new StartBenchmark(),
            new FirstNoteBenchmark(),
            new RoomBenchmark(),
            new OutputBenchmark(),
            new InputBenchmark(),
            new SimulateBenchmark(),
            new FollowBenchmark(),
            new PhraseBenchmark(),
            new StrokesBenchmark(),
            new CameraBenchmark(),
            new PilotBenchmark(),
            new AudioNotesBenchmark(),
            new AudioTripBenchmark(),
            new AudioHourBenchmark(),
            new ScalingBenchmark(),
            new RelayBenchmark());

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ALL.stream().map(Benchmark::name).iterator();
        }
    }

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all, which takes about a quarter of an hour.")
    private List<String> names = new ArrayList<>();

    @CommandLine.Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long the timed ones run. Default: 40.")
    private String seconds = "40";

    @Override
    public void run() {
        double runSeconds = Numbers.parse("--seconds", seconds, 2, 600);
        List<Benchmark> chosen = names.isEmpty()
                ? ALL
                : names.stream().map(BenchmarkCommand::named).toList();
        Terminal terminal = new Terminal(command.commandLine().getOut());
        terminal.print(Text.format(
                "Generated input, on loopback. %s %s, %d cores, Java %s.",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version")));
        WarmUp.run(Instruments.ALL);
        List<String> shortOnes = new ArrayList<>();
        for (Benchmark benchmark : chosen) {
            try {
                String job = Text.format(
                        "Measuring %s (%d of %d)", benchmark.name(), chosen.indexOf(benchmark) + 1, chosen.size());
                if (!Progress.during(command.commandLine().getErr(), job, any -> benchmark.run(terminal, runSeconds))) {
                    shortOnes.add(benchmark.name());
                }
            } catch (Problem cannot) {
                terminal.print("  Not measured: " + cannot.line());
                shortOnes.add(benchmark.name() + " (not measured)");
            }
        }
        if (!shortOnes.isEmpty()) {
            throw Problem.failure("Short of its target: " + String.join(", ", shortOnes) + ". Is the computer busy?");
        }
    }

    private static Benchmark named(String name) {
        return ALL.stream()
                .filter(benchmark -> benchmark.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problem.badUse(
                        "There is no benchmark '" + name + "'. Choose " + String.join(", ", new Names()) + "."));
    }
}
