package foretone.instrument.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The earlier moments that best fit the present in time. Each span of memory makes one expert of them. */
final class Echoes {
    private static final int MAX_ECHOES = 32;
    private static final int MAX_TRIED = 10;
    private static final int TRIAL_STROKES = 6;
    private static final double[] SHARPNESS = {1.3, 0.8, 0.45, 0.35};
    private static final double MIN_WEIGHT = 0.015;
    private static final double RARITY = 0.5;
    private static final double NEW_SPEED_COST = 1;

    /** What a new echo is taken to have gained for each stroke before its trial. */
    private static final double UNTRIED_GAIN = -0.3;

    private final History history;
    private final Style style;
    private final double placeGain;
    private final int firstExpert;
    private final List<Echo> echoes = new ArrayList<>();
    private final double[] usualScores = new double[Echo.SPANS];
    private final double[] bestScores = new double[Echo.SPANS];
    private final Echo[] owners = new Echo[History.CAPACITY];
    private final double[][] weights = new double[MAX_ECHOES][Ballot.EXPERTS];
    private final double[] worths = new double[History.CAPACITY];

    Echoes(History history, Style style, double placeGain, int firstExpert) {
        this.placeGain = placeGain;
        this.firstExpert = firstExpert;
        this.history = history;
        this.style = style;
    }

    /** Takes a stroke without following it. The echoes are found again from the next one that is heard. */
    void skip(int number) {
        weigh(number);
        echoes.clear();
    }

    /** Takes the stroke that was just added to the history. */
    void hear(int number) {
        double worth = weigh(number);
        echoes.removeIf(echo -> !echo.isAlive());
        echoes.forEach(echo -> echo.hear(number, worth, placeGain));
        rank();
        Arrays.fill(owners, null);
        echoes.removeIf(echo -> !claim(echo));
        if (number == history.end() - 1) {
            tryOthers(number);
        }
        rank();
        echoes.subList(Math.min(MAX_ECHOES, echoes.size()), echoes.size()).clear();
    }

    void vote(Ballot ballot, double knownSeconds) {
        double[] totals = new double[Echo.SPANS];
        for (int i = 0; i < echoes.size(); i++) {
            Echo echo = echoes.get(i);
            double debt = echo.debt(knownSeconds);
            for (int span = 0; span < Echo.SPANS; span++) {
                double behind = style.sharpness * SHARPNESS[span] * (bestScores[span] - echo.scores[span] + debt);
                weights[i][firstExpert + span] = Fast.decay(behind);
                totals[span] += weights[i][firstExpert + span];
            }
        }
        for (int i = 0; i < echoes.size(); i++) {
            double most = 0;
            for (int span = 0; span < Echo.SPANS; span++) {
                weights[i][firstExpert + span] /= totals[span];
                most = Math.max(most, weights[i][firstExpert + span]);
            }
            if (most > MIN_WEIGHT) {
                echoes.get(i).vote(ballot, weights[i]);
            }
        }
    }

    /** How well the best echo has fitted over a span, as a gain for each stroke. */
    double fit(int span) {
        return echoes.isEmpty() ? 0 : bestScores[span] * (1 - Echo.KEEP[span]);
    }

    /** A rare stroke says more about the place than a common one. */
    private double weigh(int number) {
        worths[History.slot(number)] = 0.5 - RARITY * Math.log(history.share(history.voice(number)));
        return worths[History.slot(number)];
    }

    /** Of echoes that have come to the same place, only the first stays. */
    private boolean claim(Echo echo) {
        if (echo.partner < 0) {
            return true;
        }
        Echo owner = owners[History.slot(echo.partner)];
        if (owner == null) {
            owners[History.slot(echo.partner)] = echo;
        }
        return owner == null || Math.abs(owner.pace() - echo.pace()) > 0.2;
    }

    /** Starts echoes from earlier strokes of this voice: first those that came after the same stroke as it did. */
    private void tryOthers(int latest) {
        int first = Math.max(history.start(), latest - TRIAL_STROKES);
        int tried = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (int i = latest - 1; i >= history.start() && tried < MAX_TRIED; i--) {
                if (history.voice(i) == history.voice(latest)
                        && owners[History.slot(i)] == null
                        && (pass == 0) == (i > history.start() && history.voice(i - 1) == history.voice(latest - 1))) {
                    tried++;
                    start(i, 1, first);
                    if (style == Style.HAND && pass == 0) {
                        start(i, 2, first);
                        start(i, 0.5, first);
                    }
                }
            }
        }
    }

    private void start(int earlier, double pace, int first) {
        for (int span = 0; span < Echo.SPANS; span++) {
            usualScores[span] = Math.min(0, bestScores[span])
                    + UNTRIED_GAIN * Math.min(first, 1 / (1 - Echo.KEEP[span]))
                    - (pace == 1 ? 0 : NEW_SPEED_COST);
        }
        Echo echo = new Echo(history, style, earlier, pace, first, usualScores);
        for (int i = first; i < history.end(); i++) {
            echo.hear(i, worths[History.slot(i)], placeGain);
        }
        if (echo.isAlive()) {
            echoes.add(echo);
        }
    }

    private void rank() {
        Arrays.fill(bestScores, echoes.isEmpty() ? 0 : Double.NEGATIVE_INFINITY);
        for (Echo echo : echoes) {
            for (int span = 0; span < Echo.SPANS; span++) {
                bestScores[span] = Math.max(bestScores[span], echo.scores[span]);
            }
        }
        for (Echo echo : echoes) {
            echo.merit = Double.NEGATIVE_INFINITY;
            for (int span = 0; span < Echo.SPANS; span++) {
                echo.merit = Math.max(echo.merit, SHARPNESS[span] * (echo.scores[span] - bestScores[span]));
            }
        }
        echoes.sort((one, other) -> Double.compare(other.merit, one.merit));
    }
}
