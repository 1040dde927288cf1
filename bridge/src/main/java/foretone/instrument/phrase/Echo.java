package foretone.instrument.phrase;

/** An earlier moment that runs along with the present at a tempo of its own, and how well it has fitted. */
final class Echo {
    /** The share of a score that each stroke leaves, for memories of about 3, 7, 20 and 80 strokes. */
    static final double[] KEEP = {0.65, 0.86, 0.95, 0.988};

    static final int SPANS = KEEP.length;

    private static final double MISS_COST = 0.5;
    private static final double LATE_SECONDS = 0.05;
    private static final int WINDOW = 32;

    final double[] scores;

    /** The earlier stroke that the latest one was paired with, or -1. */
    int partner = -1;

    double merit;

    private final History history;
    private final Style style;
    private double presentSeconds;
    private double pastSeconds;
    private double pace;
    private int pairs;

    /** The first earlier stroke that has not gone by, and one bit for each from there that is paired. */
    private int cursor;

    private long paired;

    /** Lays an earlier stroke over the latest, and scores the strokes from {@code first} on. */
    Echo(History history, Style style, int earlier, double pace, int first, double[] usualScores) {
        this.history = history;
        this.style = style;
        this.pace = pace;
        scores = usualScores.clone();
        presentSeconds = history.seconds(history.end() - 1);
        pastSeconds = history.seconds(earlier);
        cursor = earlier;
        double fromSeconds = toPast(history.seconds(first)) - LATE_SECONDS;
        while (cursor > history.start() && history.seconds(cursor - 1) > fromSeconds) {
            cursor--;
        }
    }

    /** Scores a stroke, whose match is worth {@code worth}, and falls in step with it. */
    void hear(int number, double worth, double placeGain) {
        double atSeconds = history.seconds(number);
        double thenSeconds = toPast(atSeconds);
        double gain = -style.absenceCost * passTo(thenSeconds - LATE_SECONDS - style.toleranceSeconds / 2);
        double best = 0;
        partner = -1;
        int end = Math.min(number, cursor + WINDOW);
        for (int i = cursor; i < end && history.seconds(i) < thenSeconds + 2 * style.toleranceSeconds; i++) {
            double error = (history.seconds(i) - thenSeconds) / style.toleranceSeconds;
            double fit = (history.voice(i) == history.voice(number) ? 1 : style.likeness)
                    / (1 + error * error * error * error);
            if (fit > best && !isPaired(i)) {
                best = fit;
                partner = i;
            }
        }
        gain += best * worth - (1 - best) * MISS_COST;
        for (int span = 0; span < SPANS; span++) {
            scores[span] = KEEP[span] * scores[span] + gain;
        }
        if (partner >= 0) {
            double errorSeconds = (history.seconds(partner) - thenSeconds) * Math.sqrt(best);
            pairs++;
            pace *= 1 + errorSeconds * style.tempoGain * placeGain;
            pastSeconds = thenSeconds + errorSeconds * Math.max(placeGain, 1.0 / (pairs + 1));
            presentSeconds = atSeconds;
            if (history.voice(partner) == history.voice(number)) {
                paired |= 1L << (partner - cursor);
            } else {
                partner = -1;
            }
        }
    }

    /** What it owes for strokes that should have been heard by now. */
    double debt(double knownSeconds) {
        double thenSeconds = toPast(knownSeconds) - LATE_SECONDS;
        int missing = 0;
        int end = Math.min(history.end(), cursor + WINDOW);
        for (int i = cursor; i < end && history.seconds(i) < thenSeconds; i++) {
            missing += isPaired(i) ? 0 : 1;
        }
        return missing * style.absenceCost;
    }

    /** Votes for what came next then. An echo that catches up with the present goes round again. */
    void vote(Ballot ballot, double[] weights) {
        double lagSeconds = presentSeconds - pastSeconds;
        int end = Math.min(history.end(), cursor + WINDOW);
        for (int i = cursor; i < end; i++) {
            double atSeconds = presentSeconds + (history.seconds(i) - pastSeconds) / pace;
            if (atSeconds > ballot.untilSeconds()) {
                return;
            }
            for (int round = 0; round < 4 && !isPaired(i) && atSeconds <= ballot.untilSeconds(); round++) {
                ballot.add(atSeconds, history.voice(i), history.note(i), weights);
                atSeconds += lagSeconds / pace;
            }
        }
    }

    /** False once its strokes are forgotten, or it has run into the present. */
    boolean isAlive() {
        return cursor >= history.start() && presentSeconds - pastSeconds > 2 * style.toleranceSeconds;
    }

    double pace() {
        return pace;
    }

    private double toPast(double atSeconds) {
        return pastSeconds + (atSeconds - presentSeconds) * pace;
    }

    private boolean isPaired(int number) {
        return (paired >>> (number - cursor) & 1) != 0;
    }

    private int passTo(double thenSeconds) {
        int missing = 0;
        for (; cursor < history.end() && history.seconds(cursor) < thenSeconds; cursor++) {
            missing += (paired & 1) == 0 ? 1 : 0;
            paired >>>= 1;
        }
        return Math.min(missing, 8);
    }
}
