package foretone.cli.benchmark;

import foretone.engine.Bridge;
import foretone.engine.BridgeSettings;
import foretone.io.audio.room.MixFeed;
import foretone.io.audio.room.NativeOpus;
import foretone.media.audio.AudioFormat;
import foretone.media.audio.AudioMix;
import foretone.media.audio.AudioSender;
import foretone.media.audio.StreamStatus;
import foretone.music.Nanos;
import foretone.playout.LateRule;
import foretone.room.Hello;
import foretone.room.RoomKey;
import foretone.room.RoomSettings;
import foretone.sim.Host;
import foretone.sim.Link;
import foretone.sim.Network;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Five whole bridges in simulated time, each with a sound card of its own speed and a tone of its own. Each route loses
 * 2% and is shaped like a low-orbit satellite's: its delay steps every 15 s, with a spike at each step.
 */
final class SimulatedBand implements AutoCloseable {
    static final int PLAYERS = 5;

    /** The routes' steps repeat after this, so that any two such spans can be compared. */
    static final long ROUND_NANOS = 60 * Nanos.SECOND;

    private static final long STEP_NANOS = 15 * Nanos.SECOND;
    private static final long SPIKE_NANOS = 80 * Nanos.MILLISECOND;
    private static final long START_NANOS = 1000 * Nanos.SECOND;
    private static final int BLOCK_FRAMES = 480;
    private static final float LEVEL = 0.15f;

    /** Tones sound at the end of each round. Between them is digital silence, which is much quicker to simulate. */
    private static final long TONE_NANOS = 3 * Nanos.SECOND;

    private static final int HEARD_BLOCKS = 200;

    /**
     * One round, with an entry for each stream at each listener.
     *
     * @param weakestOther the level of the faintest tone that a mix should hold, as a share of what was sent
     * @param strongestOwn that of a listener's own tone in their mix
     */
    record Round(Map<String, Double> bufferMillis, double concealedShare, double weakestOther, double strongestOwn) {
        /** Of the stream whose mean buffer has grown most. */
        double growthMillisSince(Round earlier) {
            return bufferMillis.entrySet().stream()
                    .mapToDouble(entry -> entry.getValue() - earlier.bufferMillis.getOrDefault(entry.getKey(), 0.0))
                    .max()
                    .orElse(Double.NaN);
        }
    }

    private final Network network = new Network(START_NANOS);
    private final List<Musician> band = new ArrayList<>();
    private final Map<String, DoubleSummaryStatistics> buffers = new TreeMap<>();
    private final DoubleSummaryStatistics concealed = new DoubleSummaryStatistics();

    /** @param opusPlayers how many send Opus; the rest send uncompressed sound */
    SimulatedBand(int opusPlayers) {
        this(opusPlayers, SimulatedBand::route);
    }

    /** On other routes than the satellite's. */
    SimulatedBand(int opusPlayers, Function<SplittableRandom, Link> routes) {
        SplittableRandom random = new SplittableRandom(1);
        RoomKey key = RoomKey.random(new SecureRandom());
        for (int seat = 0; seat < PLAYERS; seat++) {
            band.add(new Musician(seat, key, seat < opusPlayers ? AudioFormat.usual(1) : AudioFormat.uncompressed(1)));
        }
        for (Musician from : band) {
            band.stream()
                    .filter(to -> to.seat != from.seat)
                    .forEach(to -> from.host.wire(
                            addressOf(to.seat), to.host, addressOf(from.seat), routes.apply(random.split())));
            network.at(START_NANOS + from.seat * 1_700_000L, from::onBlock);
        }
    }

    Round playRound() {
        buffers.clear();
        network.runUntil(network.nowNanos() + ROUND_NANOS);
        Map<String, Double> means = new TreeMap<>();
        buffers.forEach((stream, millis) -> means.put(stream, millis.getAverage()));
        double weakestOther = 1;
        double strongestOwn = 0;
        for (Musician listener : band) {
            for (Musician player : band) {
                double share = listener.levelOf(player.toneHz) / LEVEL;
                weakestOther = player.seat == listener.seat ? weakestOther : Math.min(weakestOther, share);
                strongestOwn = player.seat == listener.seat ? Math.max(strongestOwn, share) : strongestOwn;
            }
        }
        return new Round(means, concealed.getAverage(), weakestOther, strongestOwn);
    }

    @Override
    public void close() {
        for (Musician musician : band) {
            musician.mix.close();
            musician.sender.close();
        }
    }

    private static InetSocketAddress addressOf(int seat) {
        return Host.address(7450 + seat);
    }

    private static Link route(SplittableRandom random) {
        long[] stepNanos = random.longs(ROUND_NANOS / STEP_NANOS, 15 * Nanos.MILLISECOND, 35 * Nanos.MILLISECOND)
                .toArray();
        long phaseNanos = random.nextLong(4 * Nanos.SECOND, 11 * Nanos.SECOND);
        Link stepped = sentNanos -> {
            long timeNanos = sentNanos - START_NANOS + phaseNanos;
            // What is sent just after a step waits for the new satellite.
            return stepNanos[(int) (timeNanos / STEP_NANOS % stepNanos.length)]
                    + Math.max(0, SPIKE_NANOS - timeNanos % STEP_NANOS);
        };
        return stepped.plus(Link.jittery(2 * Nanos.MILLISECOND, random)).plus(Link.lossy(0.02, random));
    }

    private final class Musician {
        final int seat;
        final int toneHz;
        final Host host;
        final AudioSender sender;
        final AudioMix mix = new AudioMix(AudioFormat.RATE_HZ, NativeOpus.best());
        private final String name;
        private final MixFeed feed;
        private final double blockNanos;
        private final float[] input = new float[BLOCK_FRAMES];
        private final float[] right = new float[BLOCK_FRAMES];
        private final float[][] heard = new float[HEARD_BLOCKS][BLOCK_FRAMES];
        private long blockCount;
        private long firstNanos;

        Musician(int seat, RoomKey key, AudioFormat format) {
            this.seat = seat;
            toneHz = 400 + 300 * seat;
            // Each card is 200 ppm faster than the one before, and no computer's clock agrees with its card.
            blockNanos = AudioFormat.nanosOf(BLOCK_FRAMES) / (1 + (seat - 2) * 200e-6);
            host = network.addHost(seat * 77L * Nanos.SECOND, 30 - 15 * seat);
            String ownName = "player " + seat;
            name = ownName;
            List<InetSocketAddress> peers = IntStream.range(0, PLAYERS)
                    .filter(other -> other != seat)
                    .mapToObj(SimulatedBand::addressOf)
                    .toList();
            RoomSettings room = new RoomSettings(key, seat + 1, new Hello(name, ""), peers, null);
            Bridge bridge = new Bridge(new BridgeSettings(room, null, LateRule.PLAY), host, List.of(), notice -> {});
            feed = new MixFeed(player -> !player.equals(ownName));
            bridge.audio().listen(feed);
            sender = new AudioSender(
                    format,
                    AudioFormat.RATE_HZ,
                    NativeOpus.best(),
                    2 * seat,
                    AudioSender.Effect.NONE,
                    packet -> bridge.audio().send(packet, host.nowLocalNanos()));
            host.run(bridge);
        }

        void onBlock() {
            firstNanos = blockCount == 0 ? network.nowNanos() : firstNanos;
            boolean isSounding = (network.nowNanos() - START_NANOS) % ROUND_NANOS > ROUND_NANOS - TONE_NANOS;
            Arrays.fill(input, 0);
            for (int frame = 0; isSounding && frame < BLOCK_FRAMES; frame++) {
                input[frame] = LEVEL * (float) Math.sin(angleOf(toneHz, frame));
            }
            sender.onInput(input, input, BLOCK_FRAMES, host.nowLocalNanos() - (long) blockNanos);
            feed.drainTo(mix);
            mix.render(
                    heard[(int) (blockCount % HEARD_BLOCKS)],
                    right,
                    BLOCK_FRAMES,
                    AudioMix.Stems.NONE,
                    host.nowLocalNanos());
            if (++blockCount % 50 == 0) {
                for (StreamStatus stream : mix.status(0)) {
                    buffers.computeIfAbsent(stream.player() + " at " + name, any -> new DoubleSummaryStatistics())
                            .accept(stream.delay().bufferMillis());
                    concealed.accept(stream.concealedShare());
                }
            }
            network.at(firstNanos + Math.round(blockCount * blockNanos), this::onBlock);
        }

        /** The mean over the latest blocks. Each holds whole cycles of every tone, so the tones do not leak. */
        double levelOf(int hertz) {
            double sum = 0;
            for (float[] block : heard) {
                double sine = 0;
                double cosine = 0;
                for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
                    sine += block[frame] * Math.sin(angleOf(hertz, frame));
                    cosine += block[frame] * Math.cos(angleOf(hertz, frame));
                }
                sum += 2 * Math.hypot(sine, cosine) / BLOCK_FRAMES;
            }
            return sum / HEARD_BLOCKS;
        }
    }

    private static double angleOf(int hertz, int frame) {
        return 2 * Math.PI * hertz * frame / AudioFormat.RATE_HZ;
    }
}
