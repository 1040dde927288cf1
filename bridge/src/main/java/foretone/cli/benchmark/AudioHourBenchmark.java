package foretone.cli.benchmark;

import foretone.cli.Terminal;
import foretone.music.Nanos;
import foretone.music.Text;
import foretone.sim.Link;
import java.util.ArrayList;
import java.util.List;

/** Whether an hour on bad routes leaves the audio as it found it. It always plays the whole hour. */
final class AudioHourBenchmark implements Benchmark {
    private static final int MINUTES = 60;

    @Override
    public String name() {
        return "audio-hour";
    }

    @Override
    public boolean run(Terminal terminal, double seconds) {
        terminal.print("audio-hour: five players for a simulated hour, with 2% loss, a delay that steps every 15 s, and"
                + " sound cards 200 to 800 ppm apart");
        try (SimulatedBand band = new SimulatedBand(0, random -> Link.steady(25 * Nanos.MILLISECOND))) {
            band.playRound();
            report(terminal, "baseline, minute 2 on steady routes without loss", band.playRound());
        }
        List<SimulatedBand.Round> minutes = new ArrayList<>();
        try (SimulatedBand band = new SimulatedBand(0)) {
            while (minutes.size() < MINUTES) {
                SimulatedBand.Round minute = band.playRound();
                minutes.add(minute);
                if (minutes.size() == 2 || minutes.size() % 10 == 0) {
                    report(terminal, "minute " + minutes.size(), minute);
                }
            }
        }
        double growthMillis = minutes.get(MINUTES - 1).growthMillisSince(minutes.get(1));
        double weakest = minutes.stream()
                .mapToDouble(SimulatedBand.Round::weakestOther)
                .min()
                .orElseThrow();
        double own = minutes.stream()
                .mapToDouble(SimulatedBand.Round::strongestOwn)
                .max()
                .orElseThrow();
        boolean isSteady = Benchmark.judge(
                terminal,
                Text.format("the buffer that grew most grew %.1f ms", growthMillis),
                "3 or less",
                growthMillis <= 3);
        String levels = Text.format(
                "in every minute each mix held the others at %.2f or more, and its own player at %.3f or less",
                weakest, own);
        return Benchmark.judge(terminal, levels, "0.8 and 0.05", weakest >= 0.8 && own <= 0.05) && isSteady;
    }

    private static void report(Terminal terminal, String label, SimulatedBand.Round minute) {
        double meanMillis = minute.bufferMillis().values().stream()
                .mapToDouble(millis -> millis)
                .average()
                .orElse(0);
        terminal.print(Text.format(
                "  %s: mean buffer %.1f ms over %d streams, %.1f%% concealed so far",
                label, meanMillis, minute.bufferMillis().size(), 100 * minute.concealedShare()));
    }
}
