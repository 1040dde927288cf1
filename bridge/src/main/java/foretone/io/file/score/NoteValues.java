package foretone.io.file.score;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths that are written as note values: in metronome marks, in time signatures and on notes. */
final class NoteValues {
    private static final List<String> TYPES = List.of(
            "maxima", "long", "breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th", "128th", "256th",
            "512th", "1024th");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}([.,]\\d{1,9})?");
    private static final int MAX_BAR_QUARTERS = 10_000;

    private NoteValues() {}

    /** NaN for an unknown type. */
    static double quarters(String type, int dots) {
        int index = TYPES.indexOf(type);
        return index < 0 ? Double.NaN : Math.pow(2, TYPES.indexOf("quarter") - index) * (2 - Math.pow(2, -dots));
    }

    /** The first number of "c. 60-66" counts. NaN for a mark that only equates two note values. */
    static double quartersPerMinute(Element metronome) {
        Matcher number = NUMBER.matcher(metronome.child("per-minute").text());
        double beat = beatQuarters(metronome);
        for (Element tied : metronome.all("beat-unit-tied")) {
            beat += beatQuarters(tied);
        }
        return number.find() ? Element.decimal(number.group()) * beat : Double.NaN;
    }

    /** Adds up signatures such as 3+2/8 and 2/4 + 3/8. Zero where there is no metre. */
    static double barQuarters(Element time) {
        List<Element> beats = time.all("beats");
        List<Element> types = time.all("beat-type");
        double quarters = 0;
        for (int index = 0; index < Math.min(beats.size(), types.size()); index++) {
            double count = Arrays.stream(beats.get(index).text().split("\\+", -1))
                    .mapToDouble(term -> Element.decimal(term.strip()))
                    .sum();
            quarters += 4 * count / Element.decimal(types.get(index).text());
        }
        return quarters > 0 && quarters <= MAX_BAR_QUARTERS ? quarters : 0;
    }

    private static double beatQuarters(Element mark) {
        return quarters(
                mark.child("beat-unit").text(), mark.all("beat-unit-dot").size());
    }
}
