package foretone.cli.benchmark;

import foretone.cli.Resources;
import foretone.cli.Terminal;
import foretone.engine.Bridge;
import foretone.engine.BridgeSettings;
import foretone.engine.Observer;
import foretone.engine.Outcome;
import foretone.engine.Part;
import foretone.io.osc.OscCodec;
import foretone.io.osc.OscOutput;
import foretone.io.udp.LiveBridge;
import foretone.io.udp.RealTime;
import foretone.io.udp.TimingLoop;
import foretone.io.udp.UdpPort;
import foretone.music.Height;
import foretone.music.Input;
import foretone.music.Nanos;
import foretone.music.Text;
import foretone.playout.LateRule;
import foretone.playout.Output;
import foretone.room.Header;
import foretone.room.Hello;
import foretone.room.Peer;
import foretone.room.Room;
import foretone.room.RoomKey;
import foretone.room.RoomListener;
import foretone.room.RoomSettings;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.HdrHistogram.Histogram;

/**
 * From the timing thread having read a height until the system has taken the resulting datagram. Beside it stands the
 * whole way from the sensor's own sending, which adds the system's waking of that thread.
 */
final class InputBenchmark implements Benchmark {
    /** By then the instrument's memory is full. */
    private static final int EARLY_STRIKES = 1000;

    private static final int LATE_STRIKES = 10_000;
    private static final double TURN_SECONDS = 2;
    private static final int BARE_SAMPLES = 500;
    private static final long ANSWER_NANOS = 2 * Nanos.MILLISECOND;

    /** Run-to-run noise, within which two medians count as the same. */
    private static final double SAME_RATIO = 1.1;

    @Override
    public String name() {
        return "input";
    }

    @Override
    public boolean run(Terminal terminal, double seconds) {
        terminal.print("input: from a height sent as OSC to the datagram it causes, counted as 2 ms at most");
        try (Resources resources = new Resources(terminal)) {
            List<Rig> rigs = new ArrayList<>();
            for (int strikes : new int[] {0, EARLY_STRIKES, LATE_STRIKES}) {
                rigs.add(new Rig(strikes, resources, terminal));
            }
            // The rigs take turns, so that a noisy moment on this computer falls on all alike.
            for (int turn = 0; turn < seconds / TURN_SECONDS / rigs.size(); turn++) {
                List<Input> take = Benchmark.mallet().instrument().generatedTake(100 + turn, TURN_SECONDS);
                rigs.forEach(rig -> rig.play(take));
            }
            rigs.forEach(rig -> terminal.print(Text.format(
                    "  after %5d strikes: %s; from the sensor's send, median %.1f us",
                    rig.strikes, Benchmark.percentiles(rig.latency), Benchmark.micros(rig.wholeWay, 50))));
            terminal.print("  a bare thread that only sends on: " + Benchmark.percentiles(bare(resources, terminal)));
            double worstMicros =
                    rigs.stream().mapToDouble(Rig::medianMicros).max().orElseThrow();
            double ratio = rigs.get(2).medianMicros() / rigs.get(1).medianMicros();
            boolean isQuick = Benchmark.judge(
                    terminal, Text.format("median %.1f us at most", worstMicros), "100 or less", worstMicros <= 100);
            boolean isSteady = Benchmark.judge(
                    terminal,
                    Text.format("after 10,000 strikes, %.2f times as long as after 1,000", ratio),
                    "the same, within a tenth",
                    ratio <= SAME_RATIO);
            return isQuick && isSteady;
        }
    }

    /** The same clock readings around nothing but the system's call, at a sensor's pace. */
    private static Histogram bare(Resources resources, Terminal terminal) {
        Histogram nanos = Benchmark.histogram();
        UdpPort sensor = resources.own(UdpPort.onLoopback());
        UdpPort port = resources.own(UdpPort.onLoopback());
        try (TimingLoop loop = new TimingLoop(terminal::onFault)) {
            loop.listen(port, (datagram, from, nowNanos) -> {
                port.send(datagram, from);
                nanos.recordValue(System.nanoTime() - nowNanos);
            });
            loop.submit(nowNanos -> RealTime.request());
            loop.start("foretone-bare", nowNanos -> Nanos.NEVER, () -> Nanos.NEVER);
            for (int sample = 0; sample < BARE_SAMPLES; sample++) {
                sensor.send(ByteBuffer.allocate(Header.BYTES), port.address());
                LockSupport.parkNanos(2 * ANSWER_NANOS);
            }
        }
        return nanos;
    }

    /** A live bridge that has already played some strikes, with a sensor and a peer around it. */
    private static final class Rig implements RoomListener, Observer {
        final int strikes;
        final Histogram latency = Benchmark.histogram();
        final Histogram wholeWay = Benchmark.histogram();
        private final OscCodec codec = new OscCodec();
        private final ByteBuffer received = ByteBuffer.allocateDirect(Header.MAX_DATAGRAM_BYTES);
        private final UdpPort sensor;
        private final UdpPort oscIn;
        private final UdpPort peerPort;
        private final Room peer;
        private boolean isJoined;
        private boolean hasMessage;
        private int strikesPlayed;
        private volatile long readNanos;
        private volatile long tookNanos = Nanos.NEVER;

        Rig(int strikes, Resources resources, Terminal terminal) {
            this.strikes = strikes;
            sensor = resources.own(UdpPort.onLoopback());
            oscIn = resources.own(UdpPort.onLoopback());
            peerPort = resources.own(UdpPort.onLoopback());
            UdpPort port = resources.own(UdpPort.onLoopback());
            RoomKey key = RoomKey.random(new SecureRandom());
            Part part = Benchmark.mallet();
            RoomSettings own =
                    new RoomSettings(key, 1, new Hello("a", part.instrument().name()), List.of(), null);
            RoomSettings other = new RoomSettings(key, 2, new Hello("b", ""), List.of(port.address()), null);
            Output osc = new OscOutput(resources.own(UdpPort.onLoopback()), sensor.address(), 0);
            Bridge bridge = new Bridge(
                    new BridgeSettings(own, part, LateRule.PLAY),
                    (datagram, to) -> {
                        port.send(datagram, to);
                        tookNanos = Math.min(tookNanos, System.nanoTime() - readNanos);
                    },
                    List.of(osc),
                    this);
            peer = new Room(other, peerPort, this);
            rehearse(bridge, part);
            LiveBridge live = resources.own(new LiveBridge(bridge, port, terminal::onFault));
            TimingLoop.Receiver heights = live.oscReceiver();
            live.listen(oscIn, (datagram, from, nowNanos) -> {
                readNanos = nowNanos;
                tookNanos = Nanos.NEVER;
                heights.onDatagram(datagram, from, nowNanos);
            });
            live.hurry();
            live.start();
        }

        double medianMicros() {
            return latency.getTotalCount() == 0 ? Double.POSITIVE_INFINITY : Benchmark.micros(latency, 50);
        }

        void play(List<Input> take) {
            // The peer is stepped only during this rig's turn, so the two must meet again.
            long startNanos = System.nanoTime() + 300 * Nanos.MILLISECOND;
            while (System.nanoTime() < startNanos) {
                drain();
                LockSupport.parkNanos(Nanos.MILLISECOND);
            }
            for (Input input : take) {
                ByteBuffer message =
                        codec.encode("/foretone/mallet/height", List.of(0, (float) ((Height) input).height()));
                LockSupport.parkNanos(startNanos + input.timeNanos() - System.nanoTime());
                drain();
                long sentNanos = System.nanoTime();
                sensor.send(message, oscIn.address());
                awaitAnswer(sentNanos);
            }
        }

        /** It sleeps meanwhile: spinning would slow the bridge on a core that two threads share. */
        private void awaitAnswer(long sentNanos) {
            hasMessage = false;
            LockSupport.parkNanos(ANSWER_NANOS);
            long answerNanos = tookNanos;
            drain();
            if (hasMessage && isJoined && readNanos > sentNanos) {
                long boundedNanos = Math.min(answerNanos, ANSWER_NANOS);
                latency.recordValue(boundedNanos);
                wholeWay.recordValue(readNanos - sentNanos + boundedNanos);
            }
        }

        private void drain() {
            for (InetSocketAddress from = peerPort.receive(received); from != null; from = peerPort.receive(received)) {
                peer.onDatagram(received, from, System.nanoTime());
            }
            peer.poll(System.nanoTime());
        }

        /** Steps the very bridge that is measured through a past of its own. */
        private void rehearse(Bridge bridge, Part part) {
            long nowNanos = System.nanoTime() - 24 * 3600 * Nanos.SECOND;
            for (int minute = 0; strikesPlayed < strikes && minute < 20 * 60; minute++) {
                bridge.play(part.instrument().generatedTake(minute, 59), nowNanos);
                long endNanos = nowNanos + 60 * Nanos.SECOND;
                while (nowNanos < endNanos) {
                    nowNanos = Math.max(nowNanos + 1, bridge.poll(nowNanos));
                }
            }
        }

        @Override
        public void onOutcome(String player, Outcome outcome) {
            strikesPlayed++;
        }

        @Override
        public void onPresent(Peer member, long nowNanos) {
            isJoined = true;
        }

        @Override
        public void onAbsent(Peer member, boolean hasLeft, long nowNanos) {
            isJoined = false;
        }

        @Override
        public void onMessage(Peer member, int topic, long order, ByteBuffer message, long nowNanos) {
            hasMessage = true;
        }

        @Override
        public void onNotice(String line) {
            // Comings and goings are expected here.
        }
    }
}
