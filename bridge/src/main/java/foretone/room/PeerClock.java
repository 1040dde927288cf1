package foretone.room;

import foretone.music.Nanos;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * A peer's clock as seen from ours. Queues only ever add delay, so the fastest packet in each direction tells the most;
 * a line through those, weighted by how fast they were, gives offset and drift.
 */
final class PeerClock {
    private static final long PERIOD_NANOS = 2 * Nanos.SECOND;
    private static final int PERIODS = 120;

    /** What is left of the error in even the fastest round trip. */
    private static final double FLOOR_ERROR_NANOS = 100.0 * Nanos.MICROSECOND;

    /** Crystals are within about this of each other, which steadies the line while the points are few. */
    private static final double USUAL_DRIFT = 200e-6;

    private static final double AGREEMENT_NANOS = 2.0 * Nanos.MILLISECOND;
    private static final double SLEW_SECONDS = 0.5;
    private static final double MAX_SLEW = 0.05;

    /** A packet that seems to arrive this long before it left means that a computer has slept. */
    private static final long BROKEN_NANOS = 250 * Nanos.MILLISECOND;

    private final ArrayDeque<Period> periods = new ArrayDeque<>();
    private final double[] leastNanos = new double[7];

    // Offsets are their clock minus ours, less this, which keeps them small enough for a double.
    private long baseNanos;
    private boolean isSet;
    private boolean isTrusted;
    private long trustedOffsetNanos;
    private long lineNanos;
    private double lineOffsetNanos;
    private double drift;
    private long slewedNanos;
    private double offsetNanos;

    /** The least "arrival minus departure" each way, each read off two different clocks. */
    private static final class Period {
        final long startNanos;
        long inboundNanos = Nanos.NEVER;
        long outboundNanos = Nanos.NEVER;
        long inboundAtNanos;
        long outboundAtNanos;

        Period(long startNanos) {
            this.startNanos = startNanos;
        }

        boolean isWhole() {
            return inboundNanos != Nanos.NEVER && outboundNanos != Nanos.NEVER;
        }
    }

    /** One of their packets arrived. */
    void onInbound(long sentPeerNanos, long arrivedLocalNanos) {
        if (isSet && arrivedLocalNanos - toLocalNanos(sentPeerNanos) < -BROKEN_NANOS) {
            periods.clear();
            baseNanos = sentPeerNanos - arrivedLocalNanos - Math.round(offsetNanos);
            isSet = false;
        }
        Period period = periodAt(arrivedLocalNanos);
        if (arrivedLocalNanos - sentPeerNanos < period.inboundNanos) {
            period.inboundNanos = arrivedLocalNanos - sentPeerNanos;
            period.inboundAtNanos = arrivedLocalNanos;
        }
        slew(arrivedLocalNanos);
    }

    /** They reported when one of our packets arrived. */
    void onOutbound(long sentLocalNanos, long arrivedPeerNanos, long nowNanos) {
        if (isSet && toLocalNanos(arrivedPeerNanos) - sentLocalNanos < -BROKEN_NANOS) {
            periods.clear();
            isSet = false;
        }
        Period period = periodAt(nowNanos);
        if (arrivedPeerNanos - sentLocalNanos < period.outboundNanos) {
            period.outboundNanos = arrivedPeerNanos - sentLocalNanos;
            period.outboundAtNanos = sentLocalNanos;
        }
        if (!period.isWhole()) {
            return;
        }
        if (!isSet) {
            baseNanos = period.outboundNanos / 2 - period.inboundNanos / 2;
            drift = 0;
        }
        fit(nowNanos);
        if (!isSet) {
            isSet = true;
            slewedNanos = nowNanos;
            offsetNanos = targetNanos(nowNanos);
        }
    }

    /** Uses an offset that is known from elsewhere in place of the estimate. */
    void trust(long peerMinusLocalNanos) {
        isTrusted = true;
        trustedOffsetNanos = peerMinusLocalNanos;
    }

    long toLocalNanos(long peerNanos) {
        return peerNanos - baseNanos - Math.round(offsetNanos);
    }

    /** Moves the offset in use towards the estimate, never by a step. */
    void slew(long nowNanos) {
        long elapsedNanos = nowNanos - slewedNanos;
        if (!isSet || elapsedNanos <= 0) {
            return;
        }
        slewedNanos = nowNanos;
        offsetNanos += drift * elapsedNanos;
        double share = Math.min(1, Nanos.toSeconds(elapsedNanos) / SLEW_SECONDS);
        double limitNanos = MAX_SLEW * elapsedNanos;
        offsetNanos += Math.max(-limitNanos, Math.min(limitNanos, share * (targetNanos(nowNanos) - offsetNanos)));
    }

    private double targetNanos(long nowNanos) {
        return isTrusted ? (double) (trustedOffsetNanos - baseNanos) : lineOffsetNanos + drift * (nowNanos - lineNanos);
    }

    private Period periodAt(long nowNanos) {
        if (periods.isEmpty() || nowNanos - periods.getLast().startNanos >= PERIOD_NANOS) {
            periods.add(new Period(nowNanos));
            while (nowNanos - periods.getFirst().startNanos > PERIODS * PERIOD_NANOS) {
                periods.removeFirst();
            }
        }
        return periods.getLast();
    }

    private void fit(long nowNanos) {
        double fastestNanos = fastestRoundTripNanos();
        double sumW = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (Period period : periods) {
            if (period.isWhole()) {
                double errorNanos = FLOOR_ERROR_NANOS + Math.abs(roundTripNanos(period) - fastestNanos) / 2;
                double weight = 1 / (errorNanos * errorNanos);
                double x = ((period.inboundAtNanos - nowNanos) + (period.outboundAtNanos - nowNanos)) / 2.0;
                double y = ((period.outboundNanos - baseNanos) - (period.inboundNanos + baseNanos)) / 2.0;
                sumW += weight;
                sumX += weight * x;
                sumY += weight * y;
                sumXx += weight * x * x;
                sumXy += weight * x * y;
            }
        }
        drift = (sumXy - sumX * sumY / sumW) / (sumXx - sumX * sumX / sumW + 1 / (USUAL_DRIFT * USUAL_DRIFT));
        drift = Math.max(-5 * USUAL_DRIFT, Math.min(5 * USUAL_DRIFT, drift));
        lineNanos = nowNanos;
        lineOffsetNanos = (sumY - drift * sumX) / sumW;
    }

    /**
     * The fastest round trip that others bear out. A lone fast one may have straddled a change of route, with one half
     * short and the other long, and would then give a wrong offset the most weight.
     */
    private double fastestRoundTripNanos() {
        Arrays.fill(leastNanos, Double.MAX_VALUE);
        for (Period period : periods) {
            double nanos = period.isWhole() ? roundTripNanos(period) : Double.MAX_VALUE;
            if (nanos < leastNanos[leastNanos.length - 1]) {
                leastNanos[leastNanos.length - 1] = nanos;
                Arrays.sort(leastNanos);
            }
        }
        for (int i = 0; i + 2 < leastNanos.length && leastNanos[i + 2] < Double.MAX_VALUE; i++) {
            if (leastNanos[i + 2] - leastNanos[i] < AGREEMENT_NANOS) {
                return leastNanos[i];
            }
        }
        return leastNanos[0];
    }

    /** The two halves were timed at different moments, so the drift between them is taken out. */
    private double roundTripNanos(Period period) {
        return (period.inboundNanos + period.outboundNanos) + drift * (period.inboundAtNanos - period.outboundAtNanos);
    }
}
