package foretone.instrument.duet;

import foretone.music.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * Two opinions of each coming interval, mixed by how much precedent there is and how well it agrees: the written one
 * and the rehearsed one, each at the player's present pace against it and with their habits.
 */
final class LearningForecaster implements Forecaster {
    /**
     * The constants of the mix.
     *
     * @param doubt the weight of precedent at which both opinions count alike
     * @param discord how much disagreement between precedents adds to that
     * @param noise how much that disagreement excuses a surprise
     * @param hindsight how much of a change of pace is taken off an interval before it teaches a habit
     */
    record Tuning(
            PaceFilter.Tuning writtenPace,
            PaceFilter.Tuning rehearsedPace,
            Habits.Tuning writtenHabits,
            Habits.Tuning rehearsedHabits,
            Precedents.Tuning precedents,
            double doubt,
            double discord,
            double noise,
            double hindsight,
            double patienceSeconds) {}

    /** Found by search on recordings of pianists, alone and at four hands. */
    static final Tuning TUNED = new Tuning(
            new PaceFilter.Tuning(0.0005, 0.015, 0.45, 0.0005, 0.0002, 0.00018, 1.4, 0.18),
            new PaceFilter.Tuning(0.0001, 0.0037, 1.8, 0.017, 0.00027, 0.00076, 1.0, 0.03),
            new Habits.Tuning(5.6, 5.7, 2.0, 2.0, 0.71, 0.918),
            new Habits.Tuning(12.0, 28.0, 8.6, 2.8, 0.77, 0.45),
            new Precedents.Tuning(0.913, 0.4, 0.15, 0.18, 0.5),
            0.15,
            45.0,
            6.1,
            0.05,
            0.02);

    /** A written tempo may be far from the played one; a rehearsed one is near. */
    private static final double WRITTEN_DOUBT = 0.3;

    private static final double REHEARSED_DOUBT = 0.02;

    /** Until the pace has settled, a miss says nothing about habits. */
    private static final int SETTLING_CHORDS = 5;

    /** Where takes differ by this much, there is a pause that the score does not mark. */
    private static final double PAUSE_SECONDS = 0.3;

    /** A wait of this many times the expected, plus this, says nothing about pace or habits. */
    private static final double STOP_RATIO = 2;

    private static final double STOP_SECONDS = 1;

    private final Piece piece;
    private final Tuning tuning;
    private final PaceFilter written;
    private final PaceFilter rehearsed;
    private final Habits writtenHabits;
    private final Habits rehearsedHabits;
    private final Precedents precedents;
    private int chord;
    private long playedNanos;
    private int chordsInRun;
    private boolean isOpen;
    private int askedChord;
    private double askedSeconds;
    private double askedWrittenSeconds;

    LearningForecaster(Piece piece, Lore lore, Tuning tuning) {
        this.piece = piece;
        this.tuning = tuning;
        written = new PaceFilter(tuning.writtenPace, WRITTEN_DOUBT);
        rehearsed = new PaceFilter(tuning.rehearsedPace, REHEARSED_DOUBT);
        writtenHabits = new Habits(piece, tuning.writtenHabits);
        rehearsedHabits = new Habits(piece, tuning.rehearsedHabits);
        precedents = new Precedents(piece, lore, tuning.precedents);
    }

    @Override
    public void start(int chord, long playedNanos, long nowNanos) {
        written.restart(REHEARSED_DOUBT);
        rehearsed.restart(REHEARSED_DOUBT);
        chordsInRun = 0;
        moveTo(chord, playedNanos);
    }

    @Override
    public void advance(int next, long nextNanos, long nowNanos) {
        double taken = Math.max(0, Nanos.toSeconds(nextNanos - playedNanos));
        double writtenSeconds = 0;
        double rehearsedSeconds = 0;
        double variance = 0;
        boolean isRehearsed = true;
        for (int i = chord + 1; i <= next; i++) {
            Precedents.Summary before = precedents.of(i);
            writtenSeconds += piece.intervalSeconds(i) * writtenHabits.stretch(i);
            rehearsedSeconds += before.seconds() * rehearsedHabits.stretch(i);
            variance += before.variance();
            isRehearsed &= before.weight() > 0;
        }
        double expected = Math.max(writtenSeconds * written.pace(0), rehearsedSeconds * rehearsed.pace(0));
        boolean isStop = chordsInRun > 0 && taken > STOP_RATIO * expected + STOP_SECONDS;
        if (isStop || piece.chord(next).followsFermata()) {
            start(next, nextNanos, nowNanos);
            return;
        }
        boolean teaches = next == chord + 1 && ++chordsInRun > SETTLING_CHORDS;
        observe(written, teaches ? writtenHabits : null, next, writtenSeconds, taken, 0);
        if (isRehearsed) {
            observe(
                    rehearsed,
                    teaches ? rehearsedHabits : null,
                    next,
                    rehearsedSeconds,
                    taken,
                    tuning.noise * variance);
            if (teaches) {
                precedents.observe(next, taken / rehearsed.pace(0));
            }
        } else {
            rehearsed.restart(REHEARSED_DOUBT / 4);
        }
        moveTo(next, nextNanos);
    }

    @Override
    public long dueNanos(int wanted) {
        if (wanted < askedChord) {
            moveTo(chord, playedNanos);
        }
        while (askedChord < wanted) {
            boolean isFirst = askedChord++ == chord;
            askedWrittenSeconds += piece.intervalSeconds(askedChord);
            double fromScore = piece.intervalSeconds(askedChord)
                            * writtenHabits.stretch(askedChord)
                            * written.pace(askedWrittenSeconds)
                    + (isFirst ? written.offsetSeconds() : 0);
            Precedents.Summary before = precedents.of(askedChord);
            double fromRehearsal = before.seconds()
                            * rehearsedHabits.stretch(askedChord)
                            * rehearsed.pace(askedSeconds + before.seconds())
                    + (isFirst ? rehearsed.offsetSeconds() : 0);
            isOpen |= before.weight() > 1 && before.variance() > PAUSE_SECONDS * PAUSE_SECONDS;
            isOpen |= piece.chord(askedChord).followsFermata();
            askedSeconds += Math.max(0, fromScore + trust(before) * (fromRehearsal - fromScore));
        }
        return isOpen ? Nanos.NEVER : playedNanos + Nanos.ofSeconds(Math.min(1e6, askedSeconds));
    }

    @Override
    public long patienceNanos() {
        return Nanos.ofSeconds(tuning.patienceSeconds);
    }

    @Override
    public double pace() {
        return written.pace(0) * writtenHabits.usualStretch();
    }

    @Override
    public void setSensitivity(double sensitivity) {
        double agility = Math.pow(100, sensitivity - 0.5);
        written.setAgility(agility);
        rehearsed.setAgility(agility);
    }

    private double trust(Precedents.Summary before) {
        if (before.weight() == 0) {
            return 0;
        }
        double discord = tuning.discord * before.variance() / (before.seconds() * before.seconds());
        double doubt = tuning.doubt + discord;
        // Before the pace has been heard, the written tempo is a mere guess.
        return before.weight() / (before.weight() + doubt * Math.min(1, chordsInRun / (double) SETTLING_CHORDS));
    }

    private void observe(
            PaceFilter filter, @Nullable Habits habits, int next, double reference, double taken, double variance) {
        double paceBefore = filter.pace(reference);
        double ownSeconds = taken - filter.offsetSeconds();
        filter.observe(reference, taken, variance);
        if (habits != null && reference > 0) {
            double pace = paceBefore + tuning.hindsight * (filter.pace(0) - paceBefore);
            habits.observe(next, habits.stretch(next) * ownSeconds / (reference * pace));
        }
    }

    private void moveTo(int next, long nextNanos) {
        chord = next;
        playedNanos = nextNanos;
        isOpen = false;
        askedChord = next;
        askedSeconds = 0;
        askedWrittenSeconds = 0;
    }
}
