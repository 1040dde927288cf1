package foretone.instrument.phrase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TablaNet's predictor (Sarkar, 2007): rules from a context of strokes to the next stroke and its interval. */
final class RuleLearner implements Predictor {
    private static final int MIN_CONTEXT = 2;
    private static final int MAX_CONTEXT = 32;
    private static final int MAX_RULES = 512;
    private static final int STROKES_PER_EDIT = 10;
    private static final int RIGHT_TO_LOCK = 2;
    private static final int AHEAD = 8;

    private static final class Rule {
        /** All that came before when it was made, latest first. Its context is the first {@code length}. */
        final int[] past;

        final int length;

        /** Its time is the interval. */
        Hit next;

        Rule(int[] past, int length, Hit next) {
            this.past = past;
            this.length = length;
            this.next = next;
        }
    }

    private final ArrayDeque<Rule> rules = new ArrayDeque<>();
    private int[] past = {};
    private double lastSeconds = Double.NEGATIVE_INFINITY;
    private int rightInARow;
    private List<Guess> guesses = List.of();

    @Override
    public void hear(Hit hit) {
        Hit next = new Hit(Math.max(0, hit.seconds() - lastSeconds), hit.voice(), hit.note());
        Rule rule = longestMatch(past);
        if (rule != null && rule.next.voice() == hit.voice()) {
            rightInARow++;
            rule.next = next;
            rules.remove(rule);
            rules.addFirst(rule);
        } else if (past.length >= MIN_CONTEXT) {
            rightInARow = 0;
            rules.addFirst(new Rule(past, rule == null ? MIN_CONTEXT : tellingLength(rule), next));
            if (rules.size() > MAX_RULES) {
                rules.removeLast();
            }
        }
        past = after(past, hit.voice());
        lastSeconds = Math.max(lastSeconds, hit.seconds());
        guesses = rightInARow < RIGHT_TO_LOCK ? List.of() : chain();
    }

    @Override
    public List<Guess> predict(double knownSeconds, double fromSeconds) {
        return guesses.stream()
                .filter(guess -> guess.hit().seconds() >= fromSeconds)
                .toList();
    }

    /** The paper looks one stroke ahead. A link that is longer than a stroke needs the rules applied in turn. */
    private List<Guess> chain() {
        List<Guess> chain = new ArrayList<>();
        int[] context = past;
        double atSeconds = lastSeconds;
        for (Rule rule = longestMatch(context); rule != null && chain.size() < AHEAD; rule = longestMatch(context)) {
            atSeconds += rule.next.seconds();
            chain.add(new Guess(new Hit(atSeconds, rule.next.voice(), rule.next.note()), 1));
            context = after(context, rule.next.voice());
        }
        return chain;
    }

    /** The shortest longer context that tells the present from the rule's past; all there is, if none does. */
    private int tellingLength(Rule wrong) {
        int differs = Arrays.mismatch(past, wrong.past);
        boolean isTold = differs >= 0 && differs < wrong.past.length;
        return Math.min(past.length, isTold ? Math.max(differs, wrong.length) + 1 : MAX_CONTEXT);
    }

    private @Nullable Rule longestMatch(int[] context) {
        Rule best = null;
        for (Rule rule : rules) {
            if ((best == null || rule.length > best.length)
                    && endsAlike(rule, context)
                    && fits(rule, 0, context, 0, rule.length / STROKES_PER_EDIT)) {
                best = rule;
            }
        }
        return best;
    }

    /** An edit among the latest strokes would let a rule fire a stroke early or late. */
    private static boolean endsAlike(Rule rule, int[] context) {
        return Arrays.equals(rule.past, 0, MIN_CONTEXT, context, 0, MIN_CONTEXT);
    }

    private static boolean fits(Rule rule, int ruleFrom, int[] context, int contextFrom, int edits) {
        int i = ruleFrom;
        int j = contextFrom;
        while (i < rule.length && j < context.length && rule.past[i] == context[j]) {
            i++;
            j++;
        }
        return i >= rule.length
                || (edits > 0
                        && (fits(rule, i + 1, context, j + 1, edits - 1)
                                || fits(rule, i + 1, context, j, edits - 1)
                                || fits(rule, i, context, j + 1, edits - 1)));
    }

    private static int[] after(int[] context, int voice) {
        int[] longer = new int[Math.min(MAX_CONTEXT, context.length + 1)];
        longer[0] = voice;
        System.arraycopy(context, 0, longer, 1, longer.length - 1);
        return longer;
    }
}
