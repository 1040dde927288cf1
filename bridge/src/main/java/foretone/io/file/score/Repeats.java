package foretone.io.file.score;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Pairs repeat signs like brackets, and gathers endings into sets. Measures are counted from 0, as written. */
final class Repeats {
    /** The endings of one repeat. */
    static final class Endings {
        final int first;
        final int target;
        int highestPass;
        int lastPass;
        boolean repeats;

        Endings(int first, int target) {
            this.first = first;
            this.target = target;
        }
    }

    record Ending(Endings set, Set<Integer> passes, int last) {}

    /** Where a closing sign leads. Its endings, if any, decide how often. */
    record Back(int target, @Nullable Endings set) {}

    final Map<Integer, Ending> endingsByStart = new HashMap<>();
    final Map<Integer, Back> backs = new HashMap<>();

    private final List<Signs> signs;
    private final Deque<Integer> starts = new ArrayDeque<>();

    /** With no opening sign, a repeat goes back to the end of the one before it. */
    private int sectionStart;

    Repeats(List<Signs> signs) {
        this.signs = signs;
        for (int at = 1; at < signs.size(); at++) {
            signs.get(at).startsRepeat |= signs.get(at - 1).nextStartsRepeat;
            signs.get(at - 1).endsRepeat |= signs.get(at).previousEndsRepeat;
        }
        Ending ending = null;
        int endingStart = 0;
        for (int at = 0; at < signs.size(); at++) {
            Signs here = signs.get(at);
            if (here.ending != null) {
                ending = openEnding(at, here.ending, ending);
                endingStart = at;
            }
            if (here.startsRepeat && (ending == null || ending.set().target != at)) {
                starts.push(at);
            }
            boolean isInEnding = ending != null && at <= ending.last();
            if (here.endsRepeat) {
                close(at, isInEnding ? ending : null, endingStart);
            }
            if (ending != null && at == ending.last()) {
                sectionStart = at + 1;
            }
        }
    }

    private Ending openEnding(int at, NavigableSet<Integer> numbered, @Nullable Ending before) {
        Endings set = before != null && before.last() == at - 1 && !numbered.contains(1)
                ? before.set()
                : new Endings(at, signs.get(at).startsRepeat && starts.isEmpty() ? at : popStart());
        NavigableSet<Integer> passes = numbered.isEmpty() ? new TreeSet<>(Set.of(set.highestPass + 1)) : numbered;
        set.highestPass = Math.max(set.highestPass, passes.last());
        set.lastPass = set.highestPass;
        Ending ending = new Ending(set, passes, lastOfEnding(at, passes.contains(1)));
        endingsByStart.put(at, ending);
        return ending;
    }

    private void close(int at, @Nullable Ending ending, int endingStart) {
        boolean isInner = !starts.isEmpty() && starts.element() >= endingStart;
        if (ending == null || isInner || (!starts.isEmpty() && isFinal(ending))) {
            backs.put(at, new Back(popStart(), null));
            sectionStart = at + 1;
            return;
        }
        Endings set = ending.set();
        set.repeats = true;
        // A first ending with no second: the next pass leaves it out.
        if (set.first == endingStart && !isFollowed(ending)) {
            set.lastPass = set.highestPass + 1;
        }
        backs.put(at, new Back(set.target, set));
    }

    private boolean isFinal(Ending ending) {
        return !ending.passes().contains(1) && !isFollowed(ending);
    }

    private boolean isFollowed(Ending ending) {
        Set<Integer> next = ending.last() + 1 < signs.size() ? signs.get(ending.last() + 1).ending : null;
        return next != null && !next.contains(1);
    }

    private int popStart() {
        return starts.isEmpty() ? sectionStart : starts.pop();
    }

    /** The bracket of a long ending is often drawn over its first bar only; it lasts until its repeat sign. */
    private int lastOfEnding(int start, boolean isFirst) {
        int drawnEnd = -1;
        int repeatEnd = -1;
        for (int at = start; at < signs.size(); at++) {
            Signs here = signs.get(at);
            if (at > start && here.ending != null) {
                if (!here.ending.contains(1) && (drawnEnd < 0 || repeatEnd < 0 || repeatEnd == at - 1)) {
                    return at - 1;
                }
                break;
            }
            if (at > start && here.startsRepeat && drawnEnd >= 0) {
                break;
            }
            repeatEnd = here.endsRepeat && (repeatEnd < 0 || drawnEnd < 0) ? at : repeatEnd;
            drawnEnd = here.stopsEnding && drawnEnd < 0 ? at : drawnEnd;
        }
        int last = Math.max(start, drawnEnd);
        return isFirst ? Math.max(last, repeatEnd) : last;
    }
}
