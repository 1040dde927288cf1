package foretone.instrument.duet.follow;

/** Keeps following from before an unproven jump, where the readings of the new place would crowd the old ones out. */
final class OldPlace {
    private static final int READINGS = 4;

    private final Moves moves;
    private Beam kept = new Beam(READINGS);
    private Beam spare = new Beam(READINGS);

    OldPlace(Moves moves) {
        this.moves = moves;
    }

    void extend(Beam before, Key key, Beam into) {
        if (before.get(0).debt() == 0) {
            kept.clear();
            for (int rank = 0; rank < before.size() && kept.size() < READINGS; rank++) {
                if (before.get(rank).debt() == 0) {
                    kept.offer(before.get(rank));
                }
            }
        }
        Beam next = spare;
        next.clear();
        for (int rank = 0; rank < kept.size(); rank++) {
            moves.extend(kept.get(rank), key, next);
        }
        spare = kept;
        kept = next;
        for (int rank = 0; rank < kept.size(); rank++) {
            into.offer(kept.get(rank));
        }
    }
}
