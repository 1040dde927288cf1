package foretone.cli;

import foretone.io.file.TraceFile;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.music.Problem;
import foretone.sim.Link;
import foretone.sim.Simulation;
import foretone.sim.TraceLink;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import picocli.CommandLine;

/** The simulated link. Both directions behave alike, and each loses its own packets. */
final class LinkOptions {
    static final double MAX_DELAY_MILLIS = 1000;

    private static final int MAX_PATHS = 8;

    @CommandLine.Option(names = "--delay", paramLabel = "MS", description = "One-way delay, up to 1000. Default: 0.")
    private String delay = "0";

    @CommandLine.Option(
            names = "--path",
            paramLabel = "TRACE.csv",
            description = "A route whose delay follows this trace, plus --delay. Repeat it for several at once.")
    private List<Path> paths = new ArrayList<>();

    @CommandLine.Option(
            names = "--loss",
            paramLabel = "SHARE",
            description = "The share of packets that each route loses, from 0 to 1. Default: 0.")
    private String loss = "0";

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "Chooses which packets are lost. Default: 1.")
    private long seed = 1;

    List<Path> paths() {
        return paths;
    }

    List<Simulation.Route> routes() {
        if (paths.size() > MAX_PATHS) {
            throw Problem.badUse("Give --path at most " + MAX_PATHS + " times.");
        }
        Link steady = Link.steady(Nanos.ofMillis(Numbers.parse("--delay", delay, 0, MAX_DELAY_MILLIS)));
        double lossShare = Numbers.parse("--loss", loss, 0, 1);
        List<Link> links = paths.isEmpty()
                ? List.of(steady)
                : paths.stream()
                        .map(path -> steady.plus(new TraceLink(TraceFile.read(path))))
                        .toList();
        SplittableRandom random = new SplittableRandom(seed);
        return links.stream()
                .map(link -> new Simulation.Route(
                        link.plus(Link.lossy(lossShare, random.split())),
                        link.plus(Link.lossy(lossShare, random.split()))))
                .toList();
    }
}
