package foretone.fuzz;

import com.sun.management.ThreadMXBean;
import foretone.cli.InvitationTargets;
import foretone.cli.OutputTargets;
import foretone.engine.InstrumentTargets;
import foretone.engine.MemberTargets;
import foretone.io.camera.CameraTargets;
import foretone.io.file.FileTargets;
import foretone.io.file.score.ScoreTargets;
import foretone.io.leap.LeapTargets;
import foretone.io.osc.QueryTargets;
import foretone.io.udp.AddressTargets;
import foretone.io.web.console.ConsoleTargets;
import foretone.media.phone.PhoneTargets;
import foretone.music.Problem;
import foretone.room.WireTargets;
import foretone.testing.Fuzzer;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Jazzer's entry to every target. An input's first byte chooses one, so that one process serves them all. */
public final class Parsers {
    static final List<Target> ALL = Stream.of(
                    WireTargets.ALL,
                    MemberTargets.ALL,
                    PhoneTargets.ALL,
                    FileTargets.ALL,
                    ScoreTargets.ALL,
                    InstrumentTargets.ALL,
                    InvitationTargets.ALL,
                    CameraTargets.ALL,
                    LeapTargets.ALL,
                    ConsoleTargets.ALL,
                    TypedTargets.ALL,
                    AddressTargets.ALL,
                    OutputTargets.ALL,
                    QueryTargets.ALL)
            .flatMap(List::stream)
            .toList();

    /** All that one input may allocate, garbage included. No input has more than some tens of kilobytes. */
    private static final long MAX_ALLOCATED_BYTES = 256 << 20;

    static final List<Target> CHOSEN =
            ALL.stream().filter(target -> target.name().matches(Fuzzer.only())).toList();

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int[] RUNS = new int[ALL.size()];
    private static final int[] ACCEPTED = new int[ALL.size()];

    private Parsers() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        if (input.length == 0 || input[0] < 0 || input[0] >= ALL.size() || !CHOSEN.contains(ALL.get(input[0]))) {
            return;
        }
        Target target = ALL.get(input[0]);
        RUNS[input[0]]++;
        // Instrumenting a class allocates too, so only a second reading convicts.
        if (read(target, input) > MAX_ALLOCATED_BYTES && read(target, input) > MAX_ALLOCATED_BYTES) {
            throw new AssertionError(target.name() + " allocates out of proportion to " + input.length + " bytes");
        }
    }

    /** Returns the bytes that were allocated. */
    private static long read(Target target, byte[] input) throws Exception {
        long beforeBytes = THREADS.getCurrentThreadAllocatedBytes();
        try {
            target.reader().read(Arrays.copyOfRange(input, 1, input.length));
            ACCEPTED[input[0]]++;
        } catch (Problem refused) {
            if (refused.line().lines().count() != 1) {
                throw new AssertionError(target.name() + " refuses in more than one line", refused);
            }
        }
        return THREADS.getCurrentThreadAllocatedBytes() - beforeBytes;
    }

    public static void fuzzerTearDown() {
        for (Target target : CHOSEN) {
            int i = ALL.indexOf(target);
            System.out.println("Target " + target.name() + ": " + RUNS[i] + " inputs, " + ACCEPTED[i] + " accepted");
        }
    }
}
