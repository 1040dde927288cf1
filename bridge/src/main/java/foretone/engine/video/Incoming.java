package foretone.engine.video;

import foretone.media.RtpPacket;
import foretone.media.video.Flow;
import foretone.media.video.Pieces;
import foretone.media.video.Reassembler;
import foretone.media.video.Reception;
import foretone.media.video.ReceptionGauge;
import foretone.music.Nanos;
import java.util.Optional;
import java.util.function.Predicate;

/** One other member's video. */
final class Incoming {
    private static final long KEY_REQUEST_GAP_NANOS = 500 * Nanos.MILLISECOND;
    private static final long STALL_NANOS = 1500 * Nanos.MILLISECOND;

    /** A camera that is on says so twice a second. */
    private static final long FLOW_LASTS_NANOS = 3 * Nanos.SECOND;

    private final String player;
    private final Predicate<Pieces> screen;
    private final Reassembler frames = new Reassembler(this::show);
    private final ReceptionGauge gauge = new ReceptionGauge();
    private Flow flow = Flow.OFF;
    private long flowNanos = Nanos.LONG_AGO;
    private long packetNanos = Nanos.LONG_AGO;
    private long askedNanos = Nanos.LONG_AGO;
    private boolean isKeyWanted;
    private boolean hasReported;

    Incoming(String player, Predicate<Pieces> screen) {
        this.player = player;
        this.screen = screen;
    }

    void onPacket(RtpPacket packet, long sentNanos, long nowNanos) {
        frames.onPacket(packet, nowNanos);
        gauge.onPacket(sentNanos, nowNanos);
        packetNanos = nowNanos;
    }

    void onFlow(Flow said, long nowNanos) {
        flow = said;
        flowNanos = nowNanos;
    }

    void onUnwanted() {
        frames.restart();
    }

    /** For one page's sake, while the others go on watching. */
    void askForKey() {
        isKeyWanted = true;
    }

    long poll(long nowNanos) {
        return frames.poll(nowNanos);
    }

    Optional<Reception> report(long leastTransitNanos, boolean isWanted, long nowNanos) {
        // The first round reaches back to the join, when the route or the clocks' offset may have been another.
        gauge.onRound(hasReported ? leastTransitNanos : Nanos.NEVER, nowNanos);
        hasReported = true;
        // A sender that has paused is told of the queue too, so that it does not try again before that has gone.
        if (!gauge.hasNews(nowNanos) && !(isWanted && flow == Flow.PAUSED)) {
            return Optional.empty();
        }
        boolean asks = (isKeyWanted || frames.needsKey())
                && !frames.isKeyArriving()
                && nowNanos - askedNanos >= KEY_REQUEST_GAP_NANOS;
        askedNanos = asks ? nowNanos : askedNanos;
        return Optional.of(gauge.take(frames.takeLost(), asks));
    }

    Optional<VideoStatus.Picture> picture(long nowNanos) {
        return flow == Flow.OFF || nowNanos - flowNanos > FLOW_LASTS_NANOS
                ? Optional.empty()
                : Optional.of(
                        new VideoStatus.Picture(player, flow, nowNanos - packetNanos < STALL_NANOS, frames.needsKey()));
    }

    private void show(Pieces frame) {
        isKeyWanted &= !frame.isKey();
        if (!screen.test(frame) && frame.isBase()) {
            frames.skipToKey();
        }
    }
}
