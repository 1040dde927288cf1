package foretone.cli.benchmark;

import foretone.cli.Terminal;
import foretone.instrument.Method;
import foretone.instrument.duet.follow.Follower;
import foretone.instrument.duet.follow.Match;
import foretone.music.Nanos;
import foretone.music.Score;
import foretone.music.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.HdrHistogram.Histogram;

/** What following one note costs, on a short and a long score, on the score and off it. */
final class FollowBenchmark implements Benchmark {
    private static final int[] SCALE = {0, 2, 4, 5, 7, 9, 11};
    private static final int TICKS_PER_QUARTER = 480;
    private static final long TICK_NANOS = Nanos.MILLISECOND;
    private static final int PASSAGE_NOTES = 200;
    private static final int MAX_NOTES = 100_000;

    /** @param fitting notes placed rightly, or found to be off the score */
    private record Result(Histogram nanos, int fitting) {
        double percent() {
            return 100.0 * fitting / nanos.getTotalCount();
        }
    }

    @Override
    public String name() {
        return "follow";
    }

    @Override
    public boolean run(Terminal terminal, double seconds) {
        terminal.print("follow: one note, with 3% wrong notes and a restart anywhere every 200; then off the score");
        Score other = score(2_000, 1);
        double eachSeconds = seconds / 8;
        measure(other, other, Method.BEST, eachSeconds);
        measure(other, other, Method.PAPER, eachSeconds);
        boolean isMet = true;
        for (int notes : new int[] {2_000, 20_000}) {
            Score score = score(notes, notes);
            isMet &= judge(terminal, notes + " notes", "placed", measure(score, score, Method.BEST, eachSeconds));
            isMet &= judge(terminal, notes + " notes, off", "lost", measure(score, other, Method.BEST, eachSeconds));
            Result paper = measure(score, score, Method.PAPER, eachSeconds);
            terminal.print("  " + figure(notes + " notes, published method, told of restarts", "placed", paper));
        }
        return isMet;
    }

    private static boolean judge(Terminal terminal, String what, String outcome, Result result) {
        boolean isMet = Benchmark.micros(result.nanos(), 50) <= 100;
        return Benchmark.judge(terminal, figure(what, outcome, result), "median 100 us or less", isMet);
    }

    private static String figure(String what, String outcome, Result result) {
        return Text.format("%s: %s, %.1f%% %s", what, Benchmark.percentiles(result.nanos()), result.percent(), outcome);
    }

    private static Result measure(Score score, Score played, Method method, double seconds) {
        Follower follower = Follower.of(score, method);
        boolean isOnScore = score.equals(played);
        Random random = new Random(1);
        Histogram nanos = Benchmark.histogram();
        long endNanos = System.nanoTime() + Nanos.ofSeconds(seconds);
        long timeNanos = 0;
        int fitting = 0;
        int first = 0;
        do {
            List<Score.Written> passage = played.notes().subList(first, first + PASSAGE_NOTES);
            long tick = passage.get(0).tick();
            if (method == Method.PAPER) {
                follower.jumpTo(tick);
            }
            for (int i = 0; i < passage.size(); i++) {
                Score.Written note = passage.get(i);
                timeNanos += (note.tick() - tick) * TICK_NANOS + Nanos.ofMillis(15 * random.nextDouble());
                tick = note.tick();
                int pitch = note.pitch() + (random.nextDouble() < 0.03 ? 1 : 0);
                long startNanos = System.nanoTime();
                Match match = follower.onNote(timeNanos, pitch);
                nanos.recordValue(System.nanoTime() - startNanos);
                fitting += (isOnScore ? match.noteIndex() == first + i : match.isLost()) ? 1 : 0;
            }
            timeNanos += 2 * Nanos.SECOND;
            first = random.nextInt(played.notes().size() - PASSAGE_NOTES);
        } while (System.nanoTime() < endNanos && nanos.getTotalCount() < MAX_NOTES);
        return new Result(nanos, fitting);
    }

    /** A wandering tune over occasional chords, all in one key, so that many places look alike. */
    private static Score score(int noteCount, long seed) {
        Random random = new Random(seed);
        List<Score.Written> notes = new ArrayList<>();
        List<Score.Bar> bars = new ArrayList<>();
        int degree = 42;
        long tick = 0;
        while (notes.size() < noteCount) {
            long barTick = 4L * TICKS_PER_QUARTER * bars.size();
            if (tick >= barTick) {
                bars.add(new Score.Bar(barTick, bars.size() + 1));
            }
            long lengthTicks = 120L << random.nextInt(3);
            int root = 24 + random.nextInt(7);
            for (int voice = 0, voices = random.nextInt(4); voice < voices; voice++) {
                notes.add(new Score.Written(tick, lengthTicks, pitch(root + 2 * voice), 64, false));
            }
            degree = Math.max(36, Math.min(50, degree + random.nextInt(7) - 3));
            notes.add(new Score.Written(tick, lengthTicks, pitch(degree), 64, false));
            tick += lengthTicks;
        }
        List<Score.Tempo> tempos = List.of(new Score.Tempo(0, 120));
        return new Score("", TICKS_PER_QUARTER, notes.subList(0, noteCount), tempos, bars, List.of());
    }

    private static int pitch(int degree) {
        return 12 * (degree / SCALE.length) + SCALE[degree % SCALE.length];
    }
}
