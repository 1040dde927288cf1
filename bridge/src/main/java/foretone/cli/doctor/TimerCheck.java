package foretone.cli.doctor;

import foretone.cli.Terminal;
import foretone.io.udp.RealTime;
import foretone.io.udp.TimingLoop;
import foretone.music.Nanos;
import foretone.music.Text;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** How punctually the timing thread wakes on this computer, as it is now. */
public final class TimerCheck {
    private static final int CUES = 200;
    private static final long PERIOD_NANOS = 7_300 * Nanos.MICROSECOND;
    private static final long PATIENCE_SECONDS = 20;

    /** Steadier than a MIDI cable. */
    private static final double GOOD_MILLIS = 1;

    /** About where listeners begin to hear unevenness. */
    private static final double AUDIBLE_MILLIS = 6;

    private final long[] lateNanos = new long[CUES];
    private final CountDownLatch done = new CountDownLatch(1);
    private int count;
    private long cueNanos = System.nanoTime() + 500 * Nanos.MILLISECOND;

    private TimerCheck() {}

    public static void run(Findings findings, Terminal terminal) {
        findings.section("Timer");
        TimerCheck check = new TimerCheck();
        try (TimingLoop loop = new TimingLoop(terminal::onFault)) {
            loop.submit(nowNanos -> RealTime.request());
            loop.start("foretone-doctor", check::poll, () -> check.cueNanos);
            if (!check.done.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                findings.trouble("The timer hardly runs. Close other programs.");
                return;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return;
        }
        Arrays.sort(check.lateNanos);
        double highMillis = Nanos.toMillis(check.lateNanos[CUES * 95 / 100]);
        String line = Text.format(
                "95%% of notes would leave within %.2f ms, and the worst of %d within %.2f ms.",
                highMillis, CUES, Nanos.toMillis(check.lateNanos[CUES - 1]));
        String cure = " Close other programs, and turn off power saving.";
        if (highMillis <= GOOD_MILLIS) {
            findings.fine(line);
        } else if (highMillis <= AUDIBLE_MILLIS) {
            findings.note(line + cure);
        } else {
            findings.trouble(line + cure);
        }
    }

    private long poll(long nowNanos) {
        if (nowNanos >= cueNanos) {
            lateNanos[count++] = nowNanos - cueNanos;
            cueNanos = count < CUES ? nowNanos + PERIOD_NANOS : Nanos.NEVER;
        }
        if (count == CUES) {
            done.countDown();
        }
        return cueNanos;
    }
}
