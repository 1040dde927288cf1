package foretone.instrument.tabla.listen;

import foretone.music.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Strokes as players write them: a word for each pulse, commas within a pulse, and a dash for a rest. */
public final class Notation {
    private static final int PULSES_A_GROUP = 4;
    private static final int PULSES_A_LINE = 16;
    private static final int LONGEST_REST_PULSES = 8;

    private Notation() {}

    /** The pulse is the median gap. Each gap is measured alone, so a drifting tempo does not add up. */
    public static String of(List<Stroke> strokes) {
        long[] gaps = IntStream.range(1, strokes.size())
                .mapToLong(i -> strokes.get(i).onsetNanos() - strokes.get(i - 1).onsetNanos())
                .toArray();
        double pulseNanos = Math.max(
                1,
                Arrays.stream(gaps).sorted().skip(gaps.length / 2).findFirst().orElse(1));
        StringBuilder text = new StringBuilder();
        int pulse = 0;
        double within = 0;
        for (int i = 0; i < strokes.size(); i++) {
            text.append(strokes.get(i).bol());
            double pulses = i < gaps.length ? within + gaps[i] / pulseNanos : Double.POSITIVE_INFINITY;
            within = pulses < 0.8 ? pulses : 0;
            if (pulses > LONGEST_REST_PULSES) {
                text.append('\n');
                pulse = 0;
            } else if (within > 0) {
                text.append(',');
            } else {
                for (long left = Math.round(pulses); left > 0; left--) {
                    pulse++;
                    text.append(pulse % PULSES_A_LINE == 0 ? "\n" : pulse % PULSES_A_GROUP == 0 ? " | " : " ");
                    text.append(left > 1 ? "-" : "");
                }
            }
        }
        return text.toString();
    }
}
