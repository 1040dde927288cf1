package foretone.io.file.score;

import foretone.io.file.score.Repeats.Back;
import foretone.io.file.score.Repeats.Ending;
import foretone.io.file.score.Signs.Jump;
import foretone.music.Problem;
import foretone.music.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Follows repeats, endings and jumps as a player would, to give the order in which measures are played. */
final class Unfolder {
    private static final int MAX_STEPS = 10 * Sheet.MAX_BARS;

    private final Path path;
    private final List<Signs> signs;
    private final Repeats repeats;
    private final Map<String, NavigableSet<Integer>> segnos = new HashMap<>();
    private final Map<String, NavigableSet<Integer>> codas = new HashMap<>();
    private final NavigableSet<Integer> jumps = new TreeSet<>();
    private final int[] visits;
    private final int[] timesRepeated;
    private final boolean[] hasJumped;

    /** These two are kept at the first measure of a set of endings. */
    private final int[] pass;

    private final boolean[] isGoingRound;

    /** Up to the bar of the last da capo or dal segno, the music is being played again, without repeats. */
    private int jumpedFrom = -1;

    Unfolder(Path path, List<Measure> measures) {
        this.path = path;
        signs = measures.stream().map(measure -> measure.signs).toList();
        repeats = new Repeats(signs);
        visits = new int[signs.size()];
        timesRepeated = new int[signs.size()];
        hasJumped = new boolean[signs.size()];
        pass = new int[signs.size()];
        isGoingRound = new boolean[signs.size()];
        for (int at = 0; at < signs.size(); at++) {
            Signs here = signs.get(at);
            for (String name : here.segnos) {
                segnos.computeIfAbsent(name, unseen -> new TreeSet<>()).add(at);
            }
            for (String name : here.codas) {
                codas.computeIfAbsent(name, unseen -> new TreeSet<>()).add(at);
            }
            if (here.daCapo != null || here.dalSegno != null) {
                jumps.add(at);
            }
        }
    }

    List<Integer> order() {
        List<Integer> order = new ArrayList<>();
        int at = 0;
        for (int steps = 0; at < signs.size(); steps++) {
            if (order.size() == Sheet.MAX_BARS || steps == MAX_STEPS) {
                throw Problem.failure(Text.format(
                        "%s has more than %,d bars with its repeats written out; check how often they repeat",
                        path, Sheet.MAX_BARS));
            }
            Ending ending = repeats.endingsByStart.get(at);
            if (ending != null && !enters(at, ending)) {
                at = ending.last() + 1;
            } else {
                order.add(at);
                visits[at]++;
                at = after(at);
            }
        }
        return order;
    }

    private boolean enters(int at, Ending ending) {
        Repeats.Endings set = ending.set();
        if (at == set.first) {
            int fresh = at <= jumpedFrom ? set.lastPass : 1;
            pass[at] = isGoingRound[at] ? pass[at] + 1 : fresh;
            isGoingRound[at] = false;
        }
        boolean nothingLeadsBack = !set.repeats && jumps.ceiling(set.first) == null;
        return nothingLeadsBack || ending.passes().contains(pass[set.first]);
    }

    private int after(int at) {
        Signs here = signs.get(at);
        boolean isAgain = at <= jumpedFrom;
        Back back = repeats.backs.get(at);
        if (back != null && goesBack(at, back, isAgain)) {
            return back.target();
        }
        if (isDue(here.fine, at, isAgain)) {
            return signs.size();
        }
        if (here.toCoda != null && isDue(here.toCoda, at, isAgain)) {
            // The sign is printed both where one leaves and where one arrives, which is past the jump back.
            Integer coda = places(codas, here.toCoda).higher(Math.max(at, jumpedFrom));
            if (coda != null) {
                return coda;
            }
        }
        Integer target = null;
        if (here.dalSegno != null && isDue(here.dalSegno, at, !hasJumped[at])) {
            target = places(segnos, here.dalSegno).floor(at);
        } else if (isDue(here.daCapo, at, !hasJumped[at])) {
            target = 0;
        }
        if (target == null) {
            return at + 1;
        }
        hasJumped[at] = true;
        jumpedFrom = at;
        return target;
    }

    private boolean goesBack(int at, Back back, boolean isAgain) {
        Repeats.Endings set = back.set();
        if (set != null) {
            isGoingRound[set.first] = pass[set.first] < set.lastPass;
            return isGoingRound[set.first];
        }
        Signs here = signs.get(at);
        boolean goes = (!isAgain || here.repeatsAfterJump) && timesRepeated[at] + 1 < here.repeatTimes;
        timesRepeated[at] = goes ? timesRepeated[at] + 1 : 0;
        return goes;
    }

    private boolean isDue(@Nullable Jump jump, int at, boolean isUsualTime) {
        return jump != null
                && (jump.times().isEmpty() ? isUsualTime : jump.times().contains(visits[at]));
    }

    /** The signs of that name, or else all of them. */
    private static NavigableSet<Integer> places(Map<String, NavigableSet<Integer>> byName, Jump jump) {
        return byName.getOrDefault(jump.target(), byName.getOrDefault("", new TreeSet<>()));
    }
}
