package foretone.instrument.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Foretone's own method: experts vote, their recent skill mixes the votes, and a judge gives each peak a chance. */
final class VotingPredictor implements Predictor {
    private static final int STROKES_AHEAD = 4;
    private static final double MIN_AHEAD_SECONDS = 0.35;
    private static final double TRUST = 3;

    /** Only a candidate this near its time teaches the judge, since only then is it decided. */
    private static final double DECIDING_SECONDS = 0.04;

    private final History history = new History();
    private final Ballot ballot = new Ballot();
    private final Sequels sequels = new Sequels(history);
    private final Echoes echoes;
    private final Judge judge;
    private List<Hit> expected = List.of();
    private double confidence;

    VotingPredictor(Style style) {
        echoes = new Echoes(history, style);
        judge = new Judge(history, style);
    }

    @Override
    public void hear(Hit hit) {
        echoes.hear(history.add(hit));
        sequels.hear();
        judge.learn();
    }

    @Override
    public void amend(Hit hit) {
        history.amend(hit);
    }

    @Override
    public void expect(List<Hit> hits, double confidence) {
        expected = hits;
        this.confidence = confidence;
    }

    @Override
    public List<Guess> predict(double knownSeconds, double fromSeconds) {
        if (history.end() == 0) {
            return List.of();
        }
        ballot.open(fromSeconds, Math.max(MIN_AHEAD_SECONDS, STROKES_AHEAD * history.gapSeconds(16)), trust());
        for (Hit hit : expected) {
            ballot.add(hit.seconds(), hit.voice(), hit.note(), Ballot.only(Ballot.LORE, confidence));
        }
        echoes.vote(ballot, knownSeconds);
        sequels.vote(ballot, knownSeconds);
        List<Guess> guesses = new ArrayList<>();
        for (Ballot.Candidate candidate : ballot.candidates()) {
            Hit hit = candidate.hit();
            if (hit.seconds() >= fromSeconds) {
                double[] features = features(candidate, knownSeconds);
                guesses.add(new Guess(hit, judge.chance(hit.voice(), features)));
                if (hit.seconds() < fromSeconds + Ledger.GRACE_SECONDS + DECIDING_SECONDS) {
                    judge.watch(candidate, features);
                }
            }
        }
        return guesses;
    }

    private double[] trust() {
        double[] trust = new double[Ballot.EXPERTS];
        double total = 0;
        for (int expert = 0; expert < Ballot.EXPERTS; expert++) {
            trust[expert] = Math.pow(judge.skill(expert), TRUST) * (expert == Ballot.LORE ? 2 * confidence : 1);
            total += trust[expert];
        }
        for (int expert = 0; expert < Ballot.EXPERTS; expert++) {
            trust[expert] /= total;
        }
        return trust;
    }

    /** In the order of {@link Priors}. */
    private double[] features(Ballot.Candidate candidate, double knownSeconds) {
        Hit hit = candidate.hit();
        double mixed = Math.min(1, candidate.mixed());
        double silentSeconds = Math.max(0, knownSeconds - history.seconds(history.end() - 1));
        double[] general = {
            1,
            mixed,
            Math.log(mixed + 0.01) / 2,
            Math.min(2, candidate.anyStroke()),
            mixed / Math.max(mixed, candidate.anyStroke()),
            candidate.spreadSeconds() / 0.03,
            Math.log(history.share(hit.voice())) / 2,
            hit.note().velocity() / 127.0 - 0.7,
            Math.min(2, silentSeconds / (2 * history.gapSeconds(16) + 0.01)),
            history.distanceSeconds(hit.voice(), hit.seconds()),
            Math.min(1, sequels.fit() / 5) * Math.min(1, candidate.support()[Ballot.SEQUEL]),
            mixed * echoes.fit(0),
            mixed * echoes.fit(1),
            mixed * echoes.fit(2),
            echoes.fit(1),
            8.0 / (8 + history.end()),
        };
        double[] features = Arrays.copyOf(general, general.length + 2 * Ballot.EXPERTS);
        for (int expert = 0; expert < Ballot.EXPERTS; expert++) {
            double support = Math.min(1, candidate.support()[expert]);
            features[general.length + 2 * expert] = Math.sqrt(support);
            features[general.length + 2 * expert + 1] = support * judge.skill(expert);
        }
        return features;
    }
}
