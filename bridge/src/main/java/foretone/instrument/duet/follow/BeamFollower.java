package foretone.instrument.duet.follow;

/**
 * Keeps several readings of the performance, each with its own place and tempo, and answers with the likeliest. They
 * compete with restarts elsewhere in the score, and with the player not following the score at all.
 */
final class BeamFollower implements Follower {
    private static final int READINGS = 32;

    private static final double JUMP_COST = 13;
    private static final double RESTART_COST = 3;
    private static final double LEAVE_COST = 16;
    private static final double RETURN_COST = 5.2;

    /** A few improvised notes often fit somewhere by chance, so a lost player must fit clearly to be found. */
    private static final double FOUND_MARGIN_COST = 5;

    /**
     * A stumble can look like a jump to a similar passage. Paying for a jump slowly finds a real one soon, and still
     * lets the old place win back if it goes on to fit as well.
     */
    private static final double JUMP_DEBT = 48;

    /** Without it, every pause would leave the twins of a passage close behind for as long as they last. */
    private static final double RESTART_DEBT = 16;

    /** Free playing stays in a key and a register, so it explains a note better than pure chance does. */
    private static final double FREE_NOTE_COST = -0.4;

    /** A silence is a stop once it is this much longer than the score asks for. */
    private static final double STOP_SECONDS = 0.7;

    private static final double STOP_RATIO = 1.5;

    private final Chords chords;
    private final Moves moves;
    private final Recent recent = new Recent();
    private final Restarts restarts;
    private final OldPlace oldPlace;
    private Beam beam = new Beam(READINGS);
    private Beam spare = new Beam(READINGS);
    private Pace pace = Pace.UNKNOWN;
    private double freeCost;
    private int place;
    private boolean isLost;

    BeamFollower(Chords chords) {
        this.chords = chords;
        moves = new Moves(chords);
        restarts = new Restarts(chords, moves, recent);
        oldPlace = new OldPlace(moves);
        jumpTo(0);
    }

    @Override
    public void jumpTo(long tick) {
        Reading waiting = Reading.before(chords.atOrAfter(tick), pace.loosened(), 0, 0);
        place = waiting.chord();
        beam.clear();
        beam.offer(waiting);
        recent.clear();
        freeCost = Double.POSITIVE_INFINITY;
        isLost = false;
    }

    @Override
    public Match onNote(long timeNanos, int pitch) {
        Key key = recent.add(timeNanos, pitch);
        Reading before = beam.get(0);
        Restarts.Departure departure = departure(before, key);
        freeCost = Math.min(freeCost, before.cost() + LEAVE_COST) + FREE_NOTE_COST;

        Beam next = spare;
        next.clear();
        for (int rank = 0; rank < beam.size(); rank++) {
            moves.extend(beam.get(rank), key, next);
        }
        oldPlace.extend(beam, key, next);
        restarts.propose(departure, next);
        spare = beam;
        beam = next;
        return decide();
    }

    private Restarts.Departure departure(Reading before, Key key) {
        boolean hasStopped = hasStopped(before, key);
        double cost = Math.min(before.cost() + (hasStopped ? RESTART_COST : JUMP_COST), freeCost + RETURN_COST);
        return new Restarts.Departure(cost, hasStopped ? RESTART_DEBT : JUMP_DEBT, place, pace);
    }

    private boolean hasStopped(Reading reading, Key key) {
        if (reading.isWaiting()) {
            return recent.size() == 1 || key.gapSeconds() > STOP_SECONDS;
        }
        int next = Math.min(chords.count() - 1, reading.chord() + 1);
        double dueSeconds = reading.pace().ratio() * (chords.seconds(next) - chords.seconds(reading.chord()));
        return key.gapSeconds() > STOP_SECONDS + STOP_RATIO * dueSeconds;
    }

    private Match decide() {
        Reading best = beam.get(0);
        isLost = freeCost < best.cost() + (isLost ? FOUND_MARGIN_COST : 0);
        if (isLost) {
            return new Match(-1, chords.tick(place), confidence(), false, true);
        }
        boolean isJump = Chords.isJump(place, best.chord());
        place = best.chord();
        pace = best.pace();
        return new Match(best.noteIndex(), chords.tick(place), confidence(), isJump, false);
    }

    /** The share of all belief that is on the place. */
    private double confidence() {
        double leastCost = Math.min(freeCost, beam.get(0).cost());
        double all = Math.exp(leastCost - freeCost);
        double here = 0;
        for (int rank = 0; rank < beam.size(); rank++) {
            double belief = Math.exp(leastCost - beam.get(rank).cost());
            all += belief;
            here += beam.get(rank).chord() == place ? belief : 0;
        }
        return here / all;
    }
}
