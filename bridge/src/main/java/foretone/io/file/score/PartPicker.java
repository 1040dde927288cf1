package foretone.io.file.score;

import foretone.music.Problem;
import foretone.music.Text;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads {@code --part}: numbers from 1, ranges and loose names, with commas between. */
final class PartPicker {
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:\\s*-\\s*(\\d{1,9}))?");
    private static final int MAX_LISTED = 6;

    private final Path path;
    private final List<Staff> staves;

    PartPicker(Path path, List<Staff> staves) {
        this.path = path;
        this.staves = staves;
    }

    List<Staff> pick(String typed) {
        if (typed.isBlank()) {
            return staves.stream().filter(staff -> !staff.isPercussion()).toList();
        }
        // A name may have a comma of its own.
        TreeSet<Integer> picked =
                new TreeSet<>(where(staff -> typed.contains(",") && staff.part().equalsIgnoreCase(typed.strip())));
        if (picked.isEmpty()) {
            Arrays.stream(typed.split(",", -1))
                    .filter(item -> !item.isBlank())
                    .forEach(item -> picked.addAll(find(item.strip())));
        }
        if (picked.isEmpty()) {
            throw unknown(typed);
        }
        return picked.stream().map(staves::get).toList();
    }

    private List<Integer> find(String item) {
        Matcher numbers = NUMBERS.matcher(item);
        if (!numbers.matches()) {
            return named(item);
        }
        int first = Integer.parseInt(numbers.group(1));
        int last = numbers.group(2) == null ? first : Integer.parseInt(numbers.group(2));
        if (first < 1 || last < first || last > staves.size()) {
            throw unknown(item);
        }
        return IntStream.range(first - 1, last).boxed().toList();
    }

    /** All that fit in the closest way in which any fits, so that "Piano I" does not bring "Piano II". */
    private List<Integer> named(String item) {
        String words = words(item);
        List<Predicate<Staff>> ways = List.of(
                staff -> words(staff.part()).equals(words),
                staff -> words(staff.name()).contains(words),
                staff -> Arrays.stream(words.strip().split(" "))
                        .allMatch(word -> words(staff.name()).contains(" " + word + " ")),
                staff -> words(staff.name()).replace(" ", "").contains(words.replace(" ", "")));
        for (Predicate<Staff> way : ways) {
            List<Integer> pitched = where(way.and(staff -> !staff.isPercussion()));
            List<Integer> found = pitched.isEmpty() ? where(way) : pitched;
            if (!found.isEmpty() && !words.isBlank()) {
                return found;
            }
        }
        throw unknown(item);
    }

    private List<Integer> where(Predicate<Staff> test) {
        return IntStream.range(0, staves.size())
                .filter(index -> test.test(staves.get(index)))
                .boxed()
                .toList();
    }

    /** Without case, accents and punctuation, and with a space on each side of each word or number. */
    private static String words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\d+", " $0 ");
        return (" " + plain + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    private Problem unknown(String item) {
        String choices = IntStream.range(0, Math.min(staves.size(), MAX_LISTED))
                .mapToObj(index -> (index + 1) + " (" + staves.get(index).name() + ")")
                .collect(Collectors.joining(", "));
        return Problem.badUse(path + " has no part '" + Text.printable(item, Staff.MAX_NAME_LENGTH) + "'; "
                + (staves.isEmpty() ? "it has no notes at all" : "choose from " + choices)
                + (staves.size() > MAX_LISTED ? " and the others that 'foretone score' lists" : ""));
    }
}
