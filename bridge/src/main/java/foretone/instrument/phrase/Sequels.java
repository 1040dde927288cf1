package foretone.instrument.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Earlier places where the same strokes came in the same order, at whatever speed. They vote for what followed. */
final class Sequels {
    private static final double KEEP = 0.87;
    private static final double WRONG_COST = 0.7;
    private static final double SLIP_COST = 1.4;
    private static final double SHARPNESS = 1.8;
    private static final int TEMPO_STROKES = 6;
    private static final double NEW_SPEED_COST = 1;

    /** How far the last stroke's time is drawn to where the strokes before it would put it. */
    private static final double PULL = 0.4;

    private static final double RARITY = 0.2;
    private static final double AGE_COST = 0.1;
    private static final double OVERDUE_COST = 1;
    private static final double DOUBT_SECONDS = 0.15;
    private static final int EVEN_STROKES = 6;
    private static final int MAX_VOTERS = 12;
    private static final double MIN_SHARE = 0.015;
    private static final int AHEAD = 6;

    private final History history;
    private double[] scores = new double[History.CAPACITY];
    private double[] before = new double[History.CAPACITY];
    private final List<Voter> voters = new ArrayList<>();

    /** {@code stretch} is the present length of what took a second then. */
    private record Voter(int number, double score, double stretch, double anchorSeconds) {}

    Sequels(History history) {
        this.history = history;
    }

    /** Takes a stroke without following it, which ends every alignment. */
    void skip() {
        Arrays.fill(scores, 0);
        voters.clear();
    }

    /** Extends a local alignment of the latest strokes with every earlier place, which allows slips. */
    void hear() {
        double[] spare = before;
        before = scores;
        scores = spare;
        int latest = history.end() - 1;
        double worth = 1 - RARITY * (1.7 + Math.log(history.share(history.voice(latest))));
        int voice = history.voice(latest);
        double best = 0;
        for (int i = history.start(); i < latest; i++) {
            double slipped = Fast.max(before[History.slot(i)], before[History.slot(i - 2)]) - SLIP_COST;
            double score = KEEP * Fast.max(before[History.slot(i - 1)], slipped);
            score = Fast.max(0, score + (history.voice(i) == voice ? worth : -WRONG_COST));
            scores[History.slot(i)] = score;
            best = Fast.max(best, score);
        }
        scores[History.slot(latest)] = 0;
        voters.clear();
        for (int i = latest - 1; i >= history.start() && voters.size() < 3 * MAX_VOTERS; i--) {
            if (scores[History.slot(i)] > Math.max(0, best - 2.2)) {
                voters.add(voter(i, latest));
            }
        }
        voters.sort((one, other) -> Double.compare(other.score, one.score));
        voters.subList(Math.min(MAX_VOTERS, voters.size()), voters.size()).clear();
    }

    /** One expert keeps the earlier rhythm; the other plays the earlier strokes evenly, at the present speed. */
    void vote(Ballot ballot, double knownSeconds) {
        double[] shares = new double[voters.size()];
        double total = Math.exp(SHARPNESS * 0.5);
        for (int i = 0; i < shares.length; i++) {
            Voter voter = voters.get(i);
            boolean isOverdue = timeOf(voter, voter.number + 1) < knownSeconds - 0.06;
            shares[i] = Math.exp(SHARPNESS * (voter.score - (isOverdue ? OVERDUE_COST : 0)));
            total += shares[i];
        }
        double gapSeconds = history.gapSeconds(EVEN_STROKES);
        for (int i = 0; i < shares.length; i++) {
            if (shares[i] < MIN_SHARE * total) {
                continue;
            }
            Voter voter = voters.get(i);
            double[] timed = Ballot.only(Ballot.SEQUEL, shares[i] / total);
            double[] even = Ballot.only(Ballot.EVEN, shares[i] / total);
            for (int step = 1; step <= AHEAD && voter.number + step < history.end(); step++) {
                int next = voter.number + step;
                ballot.add(timeOf(voter, next), history.voice(next), history.note(next), timed);
                ballot.add(voter.anchorSeconds + step * gapSeconds, history.voice(next), history.note(next), even);
            }
        }
    }

    /** The score of the best place: about the number of strokes that agree, fading with age. */
    double fit() {
        return voters.isEmpty() ? 0 : voters.get(0).score;
    }

    private double timeOf(Voter voter, int number) {
        return voter.anchorSeconds + (history.seconds(number) - history.seconds(voter.number)) * voter.stretch;
    }

    private Voter voter(int earlier, int latest) {
        double score = scores[History.slot(earlier)];
        int back = 1;
        while (back < TEMPO_STROKES && history.voice(earlier - back) == history.voice(latest - back)) {
            back++;
        }
        back = Math.min(back, earlier - history.start());
        double thenSeconds = history.seconds(earlier) - history.seconds(earlier - back);
        double nowSeconds = history.seconds(latest) - history.seconds(latest - back);
        // Over a short stretch, a difference in length is more often a slip of timing than a change of speed.
        double stretch = Math.max(0.33, Math.min(3, (nowSeconds + DOUBT_SECONDS) / (thenSeconds + DOUBT_SECONDS)));
        double offsetSeconds = 0;
        for (int step = 1; step < back; step++) {
            offsetSeconds += history.seconds(latest - step)
                    - history.seconds(latest)
                    + (history.seconds(earlier) - history.seconds(earlier - step)) * stretch;
        }
        double anchorSeconds = history.seconds(latest) + PULL * offsetSeconds / Math.max(1, back - 1);
        return new Voter(
                earlier,
                score
                        - NEW_SPEED_COST * Math.abs(Math.log(stretch))
                        - AGE_COST * Math.log(1 + (latest - earlier) / 16.0),
                stretch,
                anchorSeconds);
    }
}
