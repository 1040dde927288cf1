package foretone.instrument.mallet;

import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;

/** A least-squares quadratic through the latest samples, as the motion at the newest. Up is positive. */
final class Parabola {
    private final DMatrix3x3 moments = new DMatrix3x3();
    private final DMatrix3x3 inverse = new DMatrix3x3();
    private final DMatrix3 sums = new DMatrix3();
    private final DMatrix3 terms = new DMatrix3();
    private double spanSeconds;

    /** Fits the last {@code count} samples evenly, and says whether there were that many. */
    boolean fitCount(Track track, int count) {
        return track.size() >= count && fit(track, count, track.seconds(0) - track.seconds(count - 1), 0);
    }

    /** Fits with weights that fade to nothing over a span, so that a sample leaving it makes no jump. */
    boolean fitSpan(Track track, double seconds) {
        if (track.size() < 3) {
            return false;
        }
        double span = Math.max(seconds, 1.6 * (track.seconds(0) - track.seconds(2)));
        int count = 3;
        while (count < track.size() && track.seconds(0) - track.seconds(count) < span) {
            count++;
        }
        return fit(track, count, span, 1);
    }

    double height() {
        return terms.a1;
    }

    double velocity() {
        return terms.a2 / spanSeconds;
    }

    double acceleration() {
        return 2 * terms.a3 / (spanSeconds * spanSeconds);
    }

    /** The downward speed at height zero under constant acceleration; NaN if the mallet turns before it. */
    static double speedAtSurface(double height, double velocity, double acceleration) {
        return Math.sqrt(velocity * velocity - 2 * acceleration * height);
    }

    /** The time to height zero under constant acceleration; NaN if the mallet turns before it. */
    static double secondsToSurface(double height, double velocity, double acceleration) {
        return 2 * height / (speedAtSurface(height, velocity, acceleration) - velocity);
    }

    private boolean fit(Track track, int count, double span, double fade) {
        spanSeconds = span;
        moments.zero();
        sums.zero();
        for (int back = 0; back < count; back++) {
            double x = (track.seconds(back) - track.seconds(0)) / span;
            double weight = 1 - fade * x * x;
            moments.a11 += weight;
            moments.a12 += weight * x;
            moments.a22 += weight * x * x;
            moments.a23 += weight * x * x * x;
            moments.a33 += weight * x * x * x * x;
            sums.a1 += weight * track.height(back);
            sums.a2 += weight * track.height(back) * x;
            sums.a3 += weight * track.height(back) * x * x;
        }
        moments.a21 = moments.a12;
        moments.a13 = moments.a22;
        moments.a31 = moments.a22;
        moments.a32 = moments.a23;
        if (!CommonOps_DDF3.invert(moments, inverse)) {
            return false;
        }
        CommonOps_DDF3.mult(inverse, sums, terms);
        return Double.isFinite(terms.a1 + terms.a2 + terms.a3);
    }
}
