package foretone.instrument.mallet;

import java.util.Random;
import org.jspecify.annotations.Nullable;

/** All that is known about one player's strokes: a local and a global model, whose opinions are blended. */
final class Experience {
    /** Each new example pays for this many training steps, so a player who rests does not overtrain the network. */
    private static final double STEPS_PER_EXAMPLE = 24;

    private static final int STEPS_PER_CALL = 8;
    private static final int MAX_STEPS_OWED = 20_000;

    /** The network's share in each blend, once it is well trained. */
    private static final double TIME_SHARE = 0.5;

    private static final double CHANCE_SHARE = 0.5;

    /** The number of examples at which it has half that share. */
    private static final double HALF_TRUST_EXAMPLES = 500;

    /** How much the two models' disagreement adds to the spread. */
    private static final double DISCORD = 0.5;

    /** Above 1, training favours the latest examples. */
    private static final double RECENCY = 2;

    private final ExampleBank bank;
    private final LocalModel local;
    private final Network network = new Network();
    private final Random dice = new Random(1);
    private int stepsOwed;

    Experience(boolean isAir) {
        bank = new ExampleBank(Prior.examples(isAir));
        local = new LocalModel(bank);
    }

    Lookahead newLookahead() {
        return new Lookahead(local);
    }

    @Nullable
    Forecast predict(double nowSeconds, float[] moment, Lookahead lookahead) {
        double trust = bank.size() / (bank.size() + HALF_TRUST_EXAMPLES);
        network.evaluate(moment);
        double share = CHANCE_SHARE * trust;
        if (1 - share + share * network.chance() < Forecast.LEAST_CHANCE) {
            // No neighbours could outvote the network, so the search is spared.
            lookahead.forget();
            return null;
        }
        LocalFit fit = lookahead.fitFor(moment);
        double chance = fit.chance + share * (network.chance() - fit.chance);
        double correction = fit.correction(moment);
        double logSpeed = fit.logSpeed(moment);
        if (!(chance >= Forecast.LEAST_CHANCE && Double.isFinite(fit.spread + correction + logSpeed))) {
            return null;
        }
        double discord = trust * (network.correction() - correction);
        double logLead = moment[Features.LOG_LEAD] + clamp(correction + TIME_SHARE * discord, -1, 1);
        return new Forecast(
                nowSeconds + Features.toLeadSeconds(logLead),
                Math.exp(moment[Features.LOG_PEAK] + clamp(logSpeed, -2, 5)),
                Math.exp(logLead) * Math.hypot(fit.spread, DISCORD * discord),
                chance);
    }

    void learn(Example example) {
        bank.add(example);
        stepsOwed = Math.min(stepsOwed + (int) STEPS_PER_EXAMPLE, MAX_STEPS_OWED);
    }

    /** Does a small slice of the training that is owed. Generated examples fill in while the player's are few. */
    void practise() {
        for (int step = 0; step < STEPS_PER_CALL && stepsOwed > 0; step++, stepsOwed--) {
            boolean isOwn = dice.nextDouble() * 2 * HALF_TRUST_EXAMPLES < bank.size();
            double pick = dice.nextDouble();
            network.train(isOwn ? bank.own((int) (bank.size() * Math.pow(pick, RECENCY))) : bank.generated(pick));
        }
    }

    Profile toProfile(boolean isAir, double loudSpeed) {
        return new Profile(isAir, loudSpeed, network.weights(), bank.learned());
    }

    void recall(Profile profile) {
        network.setWeights(profile.weights());
        profile.examples().forEach(bank::add);
    }

    boolean isEmpty() {
        return bank.size() == 0;
    }

    private static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(value, highest));
    }
}
