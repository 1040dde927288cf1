package foretone.engine;

import foretone.room.RouteStatus;
import java.util.List;

/**
 * One player at a glance.
 *
 * @param instrument empty for someone who only listens
 * @param heardHere their notes at this bridge
 * @param heardThere this bridge's notes at theirs
 */
public record PlayerStatus(
        String name, String instrument, Strip strip, List<RouteStatus> routes, Timing heardHere, Timing heardThere) {
    /** The one-way delay of the fastest live route; NaN without one. */
    public double delayMillis() {
        return delayMillis(routes);
    }

    static double delayMillis(List<RouteStatus> routes) {
        return routes.stream()
                .filter(RouteStatus::isAlive)
                .mapToDouble(RouteStatus::delayMillis)
                .min()
                .orElse(Double.NaN);
    }
}
