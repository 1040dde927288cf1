package foretone.cli.benchmark;

import foretone.cli.Terminal;
import foretone.io.audio.room.NativeOpus;
import foretone.media.audio.AudioFormat;
import foretone.media.audio.Opus;
import foretone.media.pilot.Pilot;
import foretone.media.pilot.PilotCode;
import foretone.media.pilot.PilotDetector;
import foretone.music.Nanos;
import foretone.music.Text;
import foretone.sim.GeneratedMusic;
import foretone.sim.Link;
import foretone.sim.PilotTrial;
import foretone.sim.PilotTrial.Search;
import foretone.sim.PilotTrial.Sender;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How well four pilots at once are found through Opus, in simulated time, and what they cost. */
final class PilotBenchmark implements Benchmark {
    private static final double[] HIDDEN_MILLIS = {0, 7.3, 180, 950};
    private static final int BLOCK_FRAMES = 120;
    private static final Link STEADY = Link.steady(10 * Nanos.MILLISECOND);

    /** Of music in each trial. A pilot takes a while to find, and the music is kept in memory. */
    private static final double MIN_SECONDS = 10;

    private static final double MAX_SECONDS = 60;

    @Override
    public String name() {
        return "pilot";
    }

    @Override
    public boolean run(Terminal terminal, double askedSeconds) {
        double seconds = Math.max(MIN_SECONDS, Math.min(MAX_SECONDS, askedSeconds));
        Opus opus = NativeOpus.best();
        terminal.print("pilot: four senders at once, stereo at 96 kbit/s by "
                + opus.getClass().getSimpleName() + ", with 1% loss and jitter, heard at 44.1 kHz");
        List<float[]> music = new ArrayList<>();
        boolean isMet = true;
        for (GeneratedMusic kind : GeneratedMusic.values()) {
            float[] sound = kind.play(seconds, 1);
            music.add(sound);
            double decibels = PilotTrial.decibelsUnder(sound);
            String figure = Text.format("%s: %.1f dB under", kind.name().toLowerCase(Locale.ROOT), decibels);
            isMet &= Benchmark.judge(terminal, figure, "30 dB or more", decibels >= 30);
        }
        List<Sender> unspoiled = play(music, AudioFormat.uncompressed(2), opus, seat -> STEADY, seconds);
        terminal.print(
                "  baseline, one of each, uncompressed and without loss: " + describe(unspoiled, one -> one.inStream));
        for (int packetFrames : new int[] {120, 240, 480, 960}) {
            String label = Text.format("one of each, %.1f ms frames", packetFrames / 48.0);
            isMet &= report(terminal, label, play(music, packetFrames, opus, seconds));
        }
        for (GeneratedMusic kind : GeneratedMusic.values()) {
            List<float[]> alike = IntStream.rangeClosed(1, HIDDEN_MILLIS.length)
                    .mapToObj(seed -> kind.play(seconds, seed))
                    .toList();
            String label = "four of " + kind.name().toLowerCase(Locale.ROOT) + ", 5.0 ms frames";
            isMet &= report(terminal, label, play(alike, 240, opus, seconds));
        }
        reportCost(terminal, music.get(music.size() - 1));
        return isMet;
    }

    private static List<Sender> play(List<float[]> music, int packetFrames, Opus opus, double seconds) {
        IntFunction<Link> lossy = seat -> STEADY.plus(Link.jittery(Nanos.MILLISECOND, new Random(seat)))
                .plus(Link.lossy(0.01, new Random(10 + seat)));
        return play(music, new AudioFormat(true, 2, packetFrames, 96_000), opus, lossy, seconds);
    }

    private static List<Sender> play(
            List<float[]> music, AudioFormat format, Opus opus, IntFunction<Link> links, double seconds) {
        PilotTrial trial = new PilotTrial(format, opus, 44_100);
        List<Sender> senders = new ArrayList<>();
        for (int i = 0; i < music.size(); i++) {
            senders.add(trial.add(music.get(i), HIDDEN_MILLIS[i], links.apply(i)));
        }
        trial.run(seconds);
        return senders;
    }

    private static boolean report(Terminal terminal, String label, List<Sender> senders) {
        boolean isFound = senders.stream().allMatch(sender -> sender.inStream.worstErrorMillis() <= 1);
        boolean isHonest = senders.stream()
                .allMatch(sender -> Double.isInfinite(sender.forStranger.firstSeconds())
                        && (Double.isInfinite(sender.inMix.firstSeconds()) || sender.inMix.worstErrorMillis() <= 1));
        Benchmark.judge(
                terminal, label + ", streams: " + describe(senders, one -> one.inStream), "within 1 ms", isFound);
        Benchmark.judge(
                terminal,
                label + ", mix: " + describe(senders, one -> one.inMix),
                "no wrong figure, and none for an absent sender",
                isHonest);
        return isFound && isHonest;
    }

    private static String describe(List<Sender> senders, Function<Sender, Search> which) {
        return senders.stream()
                .map(which)
                .map(search -> Double.isInfinite(search.firstSeconds())
                        ? "not found"
                        : Text.format(
                                "%.2f ms off after %.1f s, then shown %.0f%%",
                                search.worstErrorMillis(), search.firstSeconds(), 100 * search.shownShare()))
                .collect(Collectors.joining("; "));
    }

    private static void reportCost(Terminal terminal, float[] music) {
        Pilot pilot = new Pilot(new PilotCode(1));
        PilotDetector detector = new PilotDetector(new PilotCode(1));
        long addingNanos = 0;
        long findingNanos = 0;
        for (int start = 0; start + BLOCK_FRAMES <= music.length; start += BLOCK_FRAMES) {
            float[] block = Arrays.copyOfRange(music, start, start + BLOCK_FRAMES);
            long beforeNanos = System.nanoTime();
            pilot.process(block, 1, BLOCK_FRAMES, AudioFormat.nanosOf(start));
            long betweenNanos = System.nanoTime();
            detector.onBlock(block, BLOCK_FRAMES, AudioFormat.RATE_HZ, AudioFormat.nanosOf(start));
            addingNanos += betweenNanos - beforeNanos;
            findingNanos += System.nanoTime() - betweenNanos;
        }
        double percent = 100.0 / AudioFormat.nanosOf(music.length);
        terminal.print(Text.format(
                "  of one core: adding %.2f%% a channel, finding %.2f%% a sender",
                addingNanos * percent, findingNanos * percent));
    }
}
