package foretone.instrument.duet;

/** Each note as it was rehearsed, or else as written, corrected by how today's playing has differed from that. */
final class LearningTouch implements Touch {
    private static final double LEVEL_RATE = 0.2;
    private static final double ROLE_RATE = 0.08;
    private static final double ACCENT_RATE = 0.05;
    private static final double LENGTH_RATE = 0.2;
    private static final double SHORTEST_SECONDS = 0.04;
    private static final double SHORT_SECONDS = 0.3;
    private static final double GRACE_SECONDS = 0.05;
    private static final int MAX_GRACES = 4;
    private static final int ROLES = 8;

    /** Differences from one source: the score, or rehearsal. */
    private static final class Corrections {
        final double[] roles = new double[ROLES];
        final double[] logLengths = new double[ROLES];
        final float[] accents;
        double level;

        Corrections(Piece piece) {
            accents = new float[piece.chordCount() * Piece.LIKENESSES];
        }
    }

    private final Piece piece;
    private final Lore lore;
    private final Corrections toWritten;
    private final Corrections toRehearsed;

    LearningTouch(Piece piece, Lore lore) {
        this.piece = piece;
        this.lore = lore;
        toWritten = new Corrections(piece);
        toRehearsed = new Corrections(piece);
    }

    @Override
    public void onStrike(int note, int velocity) {
        correct(toWritten, note, velocity - piece.key(note).velocity(), 1);
        double rehearsed = lore.mean(note, Lore.Trait.VELOCITY);
        if (!Double.isNaN(rehearsed)) {
            correct(toRehearsed, note, velocity - rehearsed, 0.5);
        }
    }

    @Override
    public void onRelease(int note, double heldSeconds, double pace) {
        double miss = Math.log(Math.max(SHORTEST_SECONDS, heldSeconds) / lengthSeconds(note, pace));
        Corrections used = Double.isNaN(lore.mean(note, Lore.Trait.LENGTH)) ? toWritten : toRehearsed;
        double corrected = used.logLengths[role(note)] + LENGTH_RATE * PaceFilter.within(miss, 0.7);
        used.logLengths[role(note)] = PaceFilter.within(corrected, 2);
    }

    @Override
    public double velocity(int note) {
        double written = piece.key(note).velocity() + correction(toWritten, note);
        double rehearsed = lore.mean(note, Lore.Trait.VELOCITY) + correction(toRehearsed, note);
        double trust = lore.count(note, Lore.Trait.VELOCITY) > 1 ? 0.9 : 0.7;
        return Double.isNaN(rehearsed) ? written : written + trust * (rehearsed - written);
    }

    @Override
    public double lengthSeconds(int note, double pace) {
        double rehearsed = lore.mean(note, Lore.Trait.LENGTH);
        return Double.isNaN(rehearsed)
                ? Math.max(SHORTEST_SECONDS, piece.key(note).lengthSeconds() * pace)
                        * Math.exp(toWritten.logLengths[role(note)])
                : Math.max(SHORTEST_SECONDS, rehearsed) * Math.exp(toRehearsed.logLengths[role(note)]);
    }

    @Override
    public double spreadSeconds(int note) {
        double rehearsed = lore.mean(note, Lore.Trait.SPREAD);
        if (!Double.isNaN(rehearsed)) {
            return rehearsed;
        }
        Chord chord = piece.chord(piece.chordOf(note));
        int graces = 0;
        for (int other = chord.firstNote(); other < (piece.key(note).isOrnament() ? note : chord.endNote()); other++) {
            graces += chord.key(other).isOrnament() ? 1 : 0;
        }
        return GRACE_SECONDS * Math.min(MAX_GRACES, graces);
    }

    @Override
    public boolean isOmitted(int note) {
        return lore.isOmitted(note);
    }

    @Override
    public double liftShare(int chord) {
        return lore.liftShare(chord);
    }

    private double correction(Corrections corrections, int note) {
        return corrections.level + corrections.roles[role(note)] + corrections.accents[accent(note)];
    }

    private void correct(Corrections corrections, int note, double difference, double rate) {
        double miss = rate * (difference - correction(corrections, note));
        corrections.level += LEVEL_RATE * miss;
        corrections.roles[role(note)] += ROLE_RATE * miss;
        corrections.accents[accent(note)] += (float) (ACCENT_RATE * miss);
    }

    private int accent(int note) {
        return piece.family(piece.chordOf(note), 1);
    }

    /** Top, bottom, inner or alone; and short or long. */
    private int role(int note) {
        Chord chord = piece.chord(piece.chordOf(note));
        return (note == chord.firstNote() ? 1 : 0)
                + (note == chord.endNote() - 1 ? 2 : 0)
                + (chord.key(note).lengthSeconds() < SHORT_SECONDS ? 4 : 0);
    }
}
