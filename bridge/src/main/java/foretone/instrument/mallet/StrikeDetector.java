package foretone.instrument.mallet;

import org.jspecify.annotations.Nullable;

/** Follows one mallet through lift, descent and strike. Every threshold is relative to the noise or the strokes. */
final class StrikeDetector {
    private static final double LIFT_IN_DEVIATIONS = 9;
    private static final double TURN_IN_DEVIATIONS = 4;
    private static final double REBOUND_LIFT_SHARE = 0.025;
    private static final double AIR_LIFT_SHARE = 0.06;

    /** A rebound counts if the mallet, at its speed, would have reached the surface this much later. */
    private static final double REACH_SECONDS = 0.022;

    private static final double HIGHEST_REBOUND_SHARE = 0.4;

    /** Slower than this many times its own height a second, a mallet is being laid down. */
    private static final double SLOWEST_FALLS_A_SECOND = 2;

    /** A mallet that has gone no lower for this long has stopped, as in a dead stroke. */
    private static final double STOP_SECONDS = 0.02;

    private static final double DEPTH_MEMORY_SECONDS = 0.5;
    private static final double SPEED_SPAN_SECONDS = 0.012;

    private final Track track;
    private final boolean isAir;
    private final NoiseGauge noise = new NoiseGauge();
    private StrokeSizes sizes = new StrokeSizes();
    private boolean isLifted;
    private double peak;
    private double peakSeconds;
    private double low;
    private double depth;
    private double lowSeconds;
    private boolean isLowJudged;
    private boolean wasSeenMidway;
    private int descent;

    StrikeDetector(Track track, boolean isAir) {
        this.track = track;
        this.isAir = isAir;
    }

    /** Looks at the track's newest sample, and returns the strike that it reveals. */
    @Nullable
    Strike update() {
        noise.update(track);
        double height = track.height(0);
        if (track.size() == 1) {
            endDescent();
            low = Math.min(height, 0);
        }
        if (!isLifted) {
            depth = Math.min(depth, height);
            // The depth of a tremble is forgotten within seconds, and so is that of a wild sample.
            low = Math.min(low < 0 ? low * Math.exp(-track.periodSeconds() / DEPTH_MEMORY_SECONDS) : low, height);
            if (height - Math.max(low, 0) > smallestLift() && !isTremble(height)) {
                isLifted = true;
                startAtPeak();
            }
            return null;
        }
        if (height >= peak) {
            startAtPeak();
        } else if (height < low - (isLowJudged ? 0 : noise.deviation() / 2)) {
            low = height;
            lowSeconds = track.seconds(0);
            isLowJudged = false;
            wasSeenMidway |= height > 0.1 * peak && height < 0.9 * peak;
        }
        Strike strike = isAir ? crossing() : rebound();
        if (strike != null) {
            if (strike.isWellSeen()) {
                sizes.add(peak);
            }
            endDescent();
        } else if (height - low > Math.max(0.05 * peak, TURN_IN_DEVIATIONS * noise.deviation())) {
            descent++;
            startAtPeak();
        } else if (height <= 0 && (isAir || isLowJudged)) {
            endDescent();
        }
        return strike;
    }

    /** For when heights have taken on another meaning. */
    void forgetSizes() {
        sizes = new StrokeSizes();
    }

    double usualLift() {
        return sizes.usual();
    }

    /** Whether the mallet has been raised far enough for its fall to be a strike. */
    boolean isLifted() {
        return isLifted;
    }

    /** Changes whenever a descent is over, by a strike or otherwise. */
    int descent() {
        return descent;
    }

    /** The height at which this descent began; positive while {@link #isLifted()}. */
    double peak() {
        return peak;
    }

    /** The lowest height between the last stroke and this one. */
    double depth() {
        return depth;
    }

    double peakSeconds() {
        return peakSeconds;
    }

    double noiseDeviation() {
        return noise.deviation();
    }

    private double smallestLift() {
        double ofStrokes = (isAir ? AIR_LIFT_SHARE : REBOUND_LIFT_SHARE) * sizes.usual();
        // A slow sensor sees fast strokes as noise, so the noise may not rule out strokes near the usual size.
        double ofNoise = LIFT_IN_DEVIATIONS * noise.deviation();
        return Math.max(ofStrokes, sizes.usual() > 0 ? Math.min(ofNoise, 0.25 * sizes.usual()) : ofNoise);
    }

    private void startAtPeak() {
        peak = track.height(0);
        peakSeconds = track.seconds(0);
        low = peak;
        lowSeconds = peakSeconds;
        isLowJudged = true;
        wasSeenMidway = false;
    }

    private boolean isWellSeen() {
        return wasSeenMidway && low > -2 * peak;
    }

    /** With no stroke yet to compare it to, a motion that is much the same on both sides of a drum is a tremble. */
    private boolean isTremble(double top) {
        return !isAir && sizes.usual() == 0 && low < -0.5 * top;
    }

    private void endDescent() {
        isLifted = false;
        depth = low;
        descent++;
    }

    private @Nullable Strike crossing() {
        if (track.height(0) > 0) {
            return null;
        }
        double share = track.height(1) / (track.height(1) - track.height(0));
        double seconds = track.seconds(1) + share * (track.seconds(0) - track.seconds(1));
        double speed = track.fallSpeed(track.seconds(0), 2 * SPEED_SPAN_SECONDS);
        return new Strike(seconds, Math.max(speed, 0.1 * peak), isWellSeen());
    }

    private @Nullable Strike rebound() {
        boolean hasTurned = track.height(0) - low > Math.min(TURN_IN_DEVIATIONS * noise.deviation(), 0.05 * peak);
        if (isLowJudged || !(hasTurned || track.seconds(0) - lowSeconds > STOP_SECONDS)) {
            return null;
        }
        isLowJudged = true;
        double speed = 0;
        for (int step = 0; step < 8; step++) {
            speed = Math.max(speed, track.fallSpeed(lowSeconds - 0.004 * step, SPEED_SPAN_SECONDS));
        }
        double start = peakSeconds > lowSeconds - 0.3 ? peak : track.heightAt(lowSeconds - 0.3);
        // A slow sensor can miss the lowest point by half a period.
        double bottom = low - speed * Math.max(0, track.periodSeconds() - 0.008) / 2;
        boolean isStrike = bottom < REACH_SECONDS * speed
                && bottom < HIGHEST_REBOUND_SHARE * start
                && !isTremble(peak)
                && start - low > smallestLift()
                && speed > SLOWEST_FALLS_A_SECOND * Math.max(start, 0.3 * peak);
        return isStrike ? new Strike(turnSeconds(), speed, isWellSeen()) : null;
    }

    /** Places the turn between samples, which matters at a low rate. */
    private double turnSeconds() {
        double period = track.periodSeconds();
        double before = track.heightAt(lowSeconds - period) - low;
        double after = track.heightAt(lowSeconds + period) - low;
        double earlier = track.heightAt(lowSeconds - 2 * period) - low - before;
        if (before >= 0 && before < earlier) {
            // The fall was cut short before the lowest sample.
            return lowSeconds - period * (1 - before / earlier);
        }
        boolean isVee = before > 0 && after > 0;
        return lowSeconds + (isVee ? period * (before - after) / (2 * Math.max(before, after)) : 0);
    }
}
