package foretone.cli.benchmark;

import com.sun.management.ThreadMXBean;
import foretone.cli.Resources;
import foretone.cli.Terminal;
import foretone.io.udp.Endpoints;
import foretone.io.udp.LiveRelay;
import foretone.io.udp.RelayPort;
import foretone.music.Nanos;
import foretone.music.Text;
import foretone.room.RelayLimits;
import java.lang.management.ManagementFactory;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;

/** The relay beside a bare forwarder. They take short turns, so that a busy computer slows them all alike. */
final class RelayBenchmark implements Benchmark {
    private static final long TURN_NANOS = 100 * Nanos.MILLISECOND;
    private static final int WARM_UP_ROUNDS = 8;

    /** The rate limits are still checked, but are out of reach. */
    private static final RelayLimits LIMITS = new RelayLimits(1, 1, 10_000_000, 1_000_000_000);

    private static final ThreadMXBean THREADS = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);

    private static final class Contender {
        final String name;
        final RelayLoad load;
        final InetSocketAddress address;
        final long threadId;
        final Histogram delays = Benchmark.histogram();
        final Histogram rates = new Histogram(4);
        long packets;
        long allocatedBytes;
        long pacedPackets;
        long pacedCpuNanos;

        @SuppressWarnings("deprecation") // Java 17 lacks its successor.
        Contender(String name, RelayLoad load, InetSocketAddress address, Thread thread) {
            this.name = name;
            this.load = load;
            this.address = address;
            threadId = thread.getId();
        }

        void takeTurn(boolean isCounted) {
            load.settle();
            long sentBefore = load.sent();
            long bytesBefore = THREADS.getThreadAllocatedBytes(threadId);
            long cpuBeforeNanos = THREADS.getThreadCpuTime(threadId);
            load.pace(address, TURN_NANOS, isCounted ? delays : Benchmark.histogram());
            long cpuNanos = THREADS.getThreadCpuTime(threadId) - cpuBeforeNanos;
            long paced = load.sent() - sentBefore;
            double rate = load.saturate(address, TURN_NANOS);
            if (isCounted) {
                rates.recordValue(Math.round(rate));
                pacedPackets += paced;
                pacedCpuNanos += cpuNanos;
                packets += load.sent() - sentBefore;
                allocatedBytes += THREADS.getThreadAllocatedBytes(threadId) - bytesBefore;
            }
        }

        double medianMicros() {
            return Benchmark.micros(delays, 50);
        }

        double rate() {
            return (double) rates.getValueAtPercentile(50);
        }

        double bytesEach() {
            return (double) allocatedBytes / packets;
        }

        double corePercent() {
            return 100 * Nanos.toSeconds(pacedCpuNanos) / pacedPackets * RelayLoad.PACKETS_PER_SECOND;
        }

        String describe() {
            return Text.format(
                    "  %-20s median %.1f us, p99 %.0f us, %.0f%% of a core; at most %.0f packets/s, %d copies lost;"
                            + " %.2f bytes allocated for each",
                    name + ":",
                    medianMicros(),
                    Benchmark.micros(delays, 99),
                    corePercent(),
                    rate(),
                    load.lostCopies(),
                    bytesEach());
        }
    }

    @Override
    public String name() {
        return "relay";
    }

    @Override
    public boolean run(Terminal terminal, double seconds) {
        terminal.print("relay: 8 clients at 750 packets a second each, then as fast as their copies come back");
        List<Contender> all = new ArrayList<>();
        try (Resources resources = new Resources(terminal)) {
            RelayLoad bareLoad = resources.own(new RelayLoad());
            BareForwarder bare = resources.own(new BareForwarder(bareLoad.addresses()));
            all.add(new Contender("bare forwarder", bareLoad, bare.address(), bare.thread()));
            boolean isPortableOnly = RelayPort.Kind.best() == RelayPort.Kind.PORTABLE;
            for (RelayPort.Kind kind :
                    isPortableOnly ? List.of(RelayPort.Kind.PORTABLE) : List.of(RelayPort.Kind.values())) {
                RelayPort port = RelayPort.open(Endpoints.loopback(0), kind);
                LiveRelay relay = resources.own(new LiveRelay(port, LIMITS, null, terminal::onFault));
                RelayLoad load = resources.own(new RelayLoad());
                load.useRelay(relay.address());
                String name =
                        "relay, " + port.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
                all.add(new Contender(name, load, relay.address(), relay.thread()));
            }
            long rounds = Math.max(1, Nanos.ofSeconds(seconds) / (2 * TURN_NANOS * all.size()));
            for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
                for (int turn = 0; turn < all.size(); turn++) {
                    all.get(Math.floorMod(round + turn, all.size())).takeTurn(round >= 0);
                }
            }
        }
        all.forEach(contender -> terminal.print(contender.describe()));
        return judge(terminal, all);
    }

    private static boolean judge(Terminal terminal, List<Contender> all) {
        Contender bare = all.get(0);
        Contender relay = all.get(1);
        if (all.size() > 2) {
            terminal.print(Text.format(
                    "  sendmmsg against single sends: %.2f times the delay, %.2f times the rate",
                    relay.medianMicros() / all.get(2).medianMicros(),
                    relay.rate() / all.get(2).rate()));
        }
        terminal.print(Text.format(
                "  one core holds %.1f such rooms, going by the highest rate of one",
                relay.rate() / RelayLoad.PACKETS_PER_SECOND));
        double delayRatio = relay.medianMicros() / bare.medianMicros();
        double rateRatio = relay.rate() / bare.rate();
        boolean isQuick = Benchmark.judge(
                terminal,
                Text.format("median delay is %.2f times the bare one", delayRatio),
                "1.1 or less",
                delayRatio <= 1.1);
        boolean isLean = Benchmark.judge(
                terminal,
                Text.format("%d bytes allocated for %d packets", relay.allocatedBytes, relay.packets),
                "0.00 for each",
                relay.bytesEach() < 0.005);
        boolean isFast = Benchmark.judge(
                terminal,
                Text.format("highest loss-free rate is %.2f times the bare one", rateRatio),
                "1 or more",
                rateRatio >= 1 && relay.load.lostCopies() == 0);
        return isQuick && isLean && isFast;
    }
}
