package foretone.instrument.phrase;

import foretone.music.Note;

/** Which stroke has lately followed which. It still has a guess where no longer passage has come before. */
final class Chain {
    private static final double KEEP = 0.95;
    private static final double SHARE_WEIGHT = 1;
    private static final double MIN_CHANCE = 0.1;
    private static final int AHEAD = 4;

    private final History history;
    private final double[][] counts = new double[Hit.VOICES][Hit.VOICES];
    private final double[] totals = new double[Hit.VOICES];
    private final Note[] notes = new Note[Hit.VOICES];
    private final double[][] chances = new double[AHEAD + 1][Hit.VOICES];
    private int voices;

    Chain(History history) {
        this.history = history;
    }

    /** Takes the latest stroke, and runs the chain on from it. */
    void hear() {
        int latest = history.end() - 1;
        int voice = history.voice(latest);
        notes[voice] = history.note(latest);
        voices = Math.max(voices, voice + 1);
        if (latest > 0) {
            int before = history.voice(latest - 1);
            for (int next = 0; next < voices; next++) {
                counts[before][next] *= KEEP;
            }
            counts[before][voice]++;
            totals[before] = KEEP * totals[before] + 1;
        }
        for (int next = 0; next < voices; next++) {
            chances[0][next] = next == voice ? 1 : 0;
        }
        for (int step = 1; step <= AHEAD; step++) {
            for (int next = 0; next < voices; next++) {
                double usual = SHARE_WEIGHT * history.share(next);
                double chance = 0;
                for (int from = 0; from < voices; from++) {
                    chance += chances[step - 1][from] * (counts[from][next] + usual) / (totals[from] + SHARE_WEIGHT);
                }
                chances[step][next] = chance;
            }
        }
    }

    void vote(Ballot ballot, Grid grid) {
        for (int step = 1; step <= AHEAD; step++) {
            for (int voice = 0; voice < voices; voice++) {
                if (chances[step][voice] > MIN_CHANCE && notes[voice] != null) {
                    ballot.add(
                            grid.seconds(step), voice, notes[voice], Ballot.only(Ballot.CHAIN, chances[step][voice]));
                }
            }
        }
    }
}
