package foretone.instrument.phrase;

import java.util.ArrayDeque;

/** Gives each candidate its chance by logistic regression, which goes on learning from how the candidates turn out. */
@SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
final class Judge {
    static final double HIT_SECONDS = 0.05;

    private static final double RATE = 0.004;
    private static final double VOICE_RATE = 0.04;
    private static final double SKILL_KEEP = 0.99;
    private static final int MAX_OPEN = 512;

    private record Case(Ballot.Candidate candidate, double[] features, double soundSeconds) {}

    private final History history;
    private final double[] weights;
    private final double[] voiceBiases = new double[Hit.VOICES];
    private final double[] staked = new double[Ballot.EXPERTS];
    private final double[] won = new double[Ballot.EXPERTS];
    private final ArrayDeque<Case> open = new ArrayDeque<>();

    Judge(History history, Style style) {
        this.history = history;
        weights = Priors.of(style);
    }

    /** The share of an expert's recent votes that came true. */
    double skill(int expert) {
        return (won[expert] + 1) / (staked[expert] + 2);
    }

    double chance(int voice, double[] features) {
        double sum = voiceBiases[voice];
        for (int i = 0; i < features.length; i++) {
            sum += weights[i] * features[i];
        }
        return 1 / (1 + Math.exp(-sum));
    }

    /** Keeps a candidate to learn from, with when it could sound at the soonest. */
    void watch(Ballot.Candidate candidate, double[] features, double soundSeconds) {
        if (open.size() < MAX_OPEN) {
            open.add(new Case(candidate, features, soundSeconds));
        }
    }

    /** Learns from the candidates whose time has passed. Those after the last stroke wait: the player may be done. */
    void learn() {
        double knownSeconds = history.seconds(history.end() - 1);
        while (!open.isEmpty() && open.peek().soundSeconds + HIT_SECONDS < knownSeconds) {
            Case past = open.remove();
            Hit hit = past.candidate.hit();
            double outcome = history.distanceSeconds(hit.voice(), past.soundSeconds) <= HIT_SECONDS ? 1 : 0;
            double error = outcome - chance(hit.voice(), past.features);
            for (int i = 0; i < past.features.length; i++) {
                weights[i] += RATE * error * past.features[i];
            }
            voiceBiases[hit.voice()] += VOICE_RATE * (error - 0.1 * voiceBiases[hit.voice()]);
            for (int expert = 0; expert < Ballot.EXPERTS; expert++) {
                double stake = past.candidate.support()[expert];
                staked[expert] = SKILL_KEEP * staked[expert] + stake;
                won[expert] = SKILL_KEEP * won[expert] + stake * outcome;
            }
        }
    }
}
