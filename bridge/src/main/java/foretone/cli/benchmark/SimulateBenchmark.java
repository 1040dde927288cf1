package foretone.cli.benchmark;

import foretone.cli.Terminal;
import foretone.engine.Part;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.music.Text;
import foretone.playout.LateRule;
import foretone.sim.Link;
import foretone.sim.Simulation;
import java.util.List;

/** How much faster than real time a take is simulated. */
final class SimulateBenchmark implements Benchmark {
    private static final double TAKE_SECONDS = 1200;

    @Override
    public String name() {
        return "simulate";
    }

    @Override
    public boolean run(Terminal terminal, double seconds) {
        terminal.print("simulate: 20 minutes of mallet at 73 ms, through both bridges and the sealed wire format");
        Part part = Benchmark.mallet();
        List<Input> take = part.instrument().generatedTake(2, TAKE_SECONDS);
        Link link = Link.steady(73 * Nanos.MILLISECOND);
        long startNanos = System.nanoTime();
        int heard = Simulation.run(part, take, List.of(new Simulation.Route(link, link)), LateRule.PLAY)
                .heard()
                .size();
        double speed = TAKE_SECONDS / Nanos.toSeconds(System.nanoTime() - startNanos);
        String figure = Text.format("%.0f times real time, %d notes", speed, heard);
        return Benchmark.judge(terminal, figure, "100 or more", speed >= 100 && heard > 0);
    }
}
