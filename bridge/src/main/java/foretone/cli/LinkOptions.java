package foretone.cli;

import foretone.io.file.TraceFile;
import foretone.music.Nanos;
import foretone.music.Numbers;
import foretone.music.Problem;
import foretone.sim.BurstyLink;
import foretone.sim.Link;
import foretone.sim.Simulation;
import foretone.sim.TraceLink;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The simulated link. Both directions behave alike, and each loses its own packets. */
final class LinkOptions {
    static final double MAX_DELAY_MILLIS = 1000;

    private static final int MAX_PATHS = 8;
    private static final double MAX_JITTER_MILLIS = 500;
    private static final double MAX_BURST_MILLIS = 60_000;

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

    @CommandLine.Option(
            names = "--burst",
            paramLabel = "MS",
            description = "Have that loss come in dropouts of this mean length. Default: packet by packet.")
    private @Nullable String burst;

    @CommandLine.Option(
            names = "--jitter",
            paramLabel = "MS",
            description = "Hold up each packet by a random wait with this mean, so that they overtake. Default: 0.")
    private String jitter = "0";

    @CommandLine.Option(
            names = "--seed",
            paramLabel = "N",
            description = "Chooses the losses and the waits. Default: 1.")
    private long seed = 1;

    List<Path> paths() {
        return paths;
    }

    List<Simulation.Route> routes() {
        if (paths.size() > MAX_PATHS) {
            throw Problem.badUse("Give --path at most " + MAX_PATHS + " times.");
        }
        Link steady = Link.steady(Nanos.ofMillis(Numbers.parse("--delay", delay, 0, MAX_DELAY_MILLIS)));

        List<Link> links = paths.isEmpty()
                ? List.of(steady)
                : paths.stream()
                        .map(path -> steady.plus(new TraceLink(TraceFile.read(path))))
                        .toList();
        SplittableRandom random = new SplittableRandom(seed);
        return links.stream()
                .map(link -> new Simulation.Route(link.plus(trouble(random)), link.plus(trouble(random))))
                .toList();
    }

    private Link trouble(SplittableRandom random) {
        double share = Numbers.parse("--loss", loss, 0, 1);
        long jitterNanos = Nanos.ofMillis(Numbers.parse("--jitter", jitter, 0, MAX_JITTER_MILLIS));
        if (burst != null && share == 0) {
            throw Problem.badUse("--burst shapes the loss, so give --loss too.");
        }
        long burstNanos = burst == null ? 0 : Nanos.ofMillis(Numbers.parse("--burst", burst, 1, MAX_BURST_MILLIS));
        Link lossy = burstNanos == 0 || share == 1
                ? Link.lossy(share, random.split())
                : new BurstyLink(share, burstNanos, random.split());
        return jitterNanos == 0 ? lossy : lossy.plus(Link.jittery(jitterNanos, random.split()));
    }
}
