package foretone.cli;

import foretone.engine.Instruments;
import foretone.engine.Part;
import foretone.instrument.FlagValues;
import foretone.instrument.Instrument;
import foretone.io.file.HeardFile;
import foretone.io.file.MidiTracks;
import foretone.music.Input;
import foretone.music.Problem;
import foretone.sim.Simulation;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code foretone simulate INSTRUMENT}: how a recorded take would fare over a link. */
@Command
final class SimulateCommand implements Runnable {
    @Command(
            name = "simulate",
            description = "Try a recorded take over a simulated link, much faster than real time.",
            footer = "%nExample:%n  foretone simulate mallet --input heights.csv --delay 73 --out heard.csv")
    private static final class Group {}

    private final Instrument instrument;

    @Spec
    private CommandSpec command;

    @CommandLine.Option(names = "--input", paramLabel = "FILE", description = "The take. Required.")
    private @Nullable Path input;

    @Mixin
    private LinkOptions link;

    @Mixin
    private ListenerOptions listening;

    @CommandLine.Option(names = "--out", paramLabel = "HEARD.csv", description = "Write what sounded at the far end.")
    private @Nullable Path csv;

    @CommandLine.Option(
            names = "--midi",
            paramLabel = "FILE.mid",
            description = "Write played and heard as two tracks.")
    private @Nullable Path midi;

    @CommandLine.Option(names = "--svg", paramLabel = "FILE.svg", description = "Plot played against heard.")
    private @Nullable Path svg;

    @Mixin
    private InstrumentOptions instrumentOptions;

    private SimulateCommand(Instrument instrument) {
        this.instrument = instrument;
    }

    static CommandLine create() {
        CommandLine group = new CommandLine(new Group());
        for (Instrument instrument : Instruments.ALL) {
            CommandLine simulate = new CommandLine(new SimulateCommand(instrument));
            simulate.getCommandSpec()
                    .usageMessage()
                    .description(instrument.summary())
                    .footer(example(instrument));
            InstrumentOptions.addFlags(simulate.getCommandSpec(), List.of(instrument));
            group.addSubcommand(instrument.name(), simulate);
        }
        return group;
    }

    private static String example(Instrument instrument) {
        String take =
                switch (instrument.inputKind()) {
                    case HEIGHTS -> "heights.csv";
                    case MIDI ->
                        InstrumentOptions.usersOf("--score").contains(instrument.name())
                                ? "take.mid --score score.mid"
                                : "take.mid";
                    case STROKES -> "strokes.csv";
                };
        return "%nExample:%n  foretone simulate " + instrument.name() + " --input " + take + " --delay 73";
    }

    @Override
    public void run() {
        Path takeFile = input;
        if (takeFile == null) {
            throw Problem.badUse("Say which take to play, with --input FILE.");
        }
        checkTargets(takeFile);
        PrintWriter out = command.commandLine().getOut();
        List<Simulation.Route> routes = link.routes();
        PrintWriter err = command.commandLine().getErr();
        Simulation.Result result;
        try (Progress progress = Progress.start(err, "Simulating")) {
            Part part = instrumentOptions.part(command, instrument);
            List<? extends Input> take = Takes.read(part, takeFile, err::println);
            result = Simulation.run(
                    part, take, routes, listening.lateRule(), far -> listening.apply(far, 0), progress::reach);
        }
        if (csv != null) {
            HeardFile.write(csv, result.heard(), instrument.detailColumns());
        }
        if (midi != null) {
            MidiTracks.write(midi, result.tracks());
        }
        if (svg != null) {
            TakeReport.writePlot(svg, String.valueOf(takeFile.getFileName()), result.outcomes(), result.heard());
        }
        TakeReport.lines(result.outcomes(), result.heard()).forEach(out::println);
    }

    private void checkTargets(Path takeFile) {
        List<Path> used = new ArrayList<>(link.paths());
        used.add(takeFile);
        // Any value of an instrument's flag may name a file: a score, a rehearsal, a kit.
        FlagValues flags = instrumentOptions.part(command, instrument).flags();
        instrument.flags().stream()
                .flatMap(flag -> flags.texts(flag).stream())
                .map(File::new)
                .filter(File::isFile)
                .forEach(file -> used.add(file.toPath()));
        Targets.check(used, Stream.of(csv, midi, svg).filter(Objects::nonNull).toList());
    }
}
