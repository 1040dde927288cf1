package foretone.instrument.duet.follow;

/** The few cheapest readings, cheapest first. Of two that expect the same notes next, only the cheaper is kept. */
final class Beam {
    private static final double MAX_COST_BEHIND = 24;

    private final Reading[] readings;
    private int size;

    Beam(int capacity) {
        readings = new Reading[capacity];
    }

    int size() {
        return size;
    }

    Reading get(int rank) {
        return readings[rank];
    }

    void clear() {
        size = 0;
    }

    /** Only a reading that costs less can get in. */
    double costLimit() {
        if (size == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double limit = readings[0].cost() + MAX_COST_BEHIND;
        return size == readings.length ? Math.min(limit, readings[size - 1].cost()) : limit;
    }

    void offer(Reading reading) {
        if (reading.cost() >= costLimit()) {
            return;
        }
        int slot = 0;
        while (slot < size
                && (readings[slot].chord() != reading.chord() || readings[slot].unplayed() != reading.unplayed())) {
            slot++;
        }
        if (slot < size && !isBetter(reading, readings[slot])) {
            return;
        }
        if (slot == readings.length) {
            slot--;
        } else if (slot == size) {
            size++;
        }
        for (; slot > 0 && readings[slot - 1].cost() > reading.cost(); slot--) {
            readings[slot] = readings[slot - 1];
        }
        for (; slot + 1 < size && readings[slot + 1].cost() < reading.cost(); slot++) {
            readings[slot] = readings[slot + 1];
        }
        readings[slot] = reading;
    }

    private static boolean isBetter(Reading reading, Reading twin) {
        return reading.cost() + reading.debt() < twin.cost() + twin.debt();
    }
}
