package foretone.io.file.score;

import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;

/** What all parts share in one written measure. Offsets are in ticks from its start. */
final class Measure {
    /** Tuplets that were rounded leave a bar a little short or long. */
    static final int SLACK_TICKS = 12;

    final Signs signs = new Signs();
    final TreeMap<Long, Double> tempoByOffset = new TreeMap<>();
    final TreeSet<Long> fermataOffsets = new TreeSet<>();

    private final double printedNumber;
    private long filledTicks;
    private long metreTicks;
    private long writtenTick;
    private int number;

    Measure(Element measure) {
        printedNumber = Element.decimal(measure.attribute("number"));
    }

    /** Gives each its place on the page and its number. A short first bar is a pick-up, whatever the file calls it. */
    static void layOut(List<Measure> measures) {
        long tick = 0;
        int shift = 0;
        int number = 0;
        for (int index = 0; index < measures.size(); index++) {
            Measure measure = measures.get(index);
            boolean isPickUp = index == 0 && measures.size() > 1 && measure.isShort();
            if (isPickUp && measure.printedNumber == 1 && measures.get(1).printedNumber != 1) {
                shift = 1;
            }
            if (measure.printedNumber >= 0 && measure.printedNumber < 1e6) {
                number = isPickUp && measure.printedNumber <= 1 ? 0 : (int) measure.printedNumber - shift;
            } else if (!isPickUp
                    && !(index > 0
                            && measure.isShort()
                            && measures.get(index - 1).isShort())) {
                // Otherwise it is the second half of a bar that a repeat sign splits, such as "X1".
                number++;
            }
            measure.number = number;
            measure.writtenTick = tick;
            tick += measure.lengthTicks();
        }
    }

    /** Takes in one part's content, and its time signature's length, which is 0 if there is none. */
    void fit(long partTicks, long partMetreTicks) {
        filledTicks = Math.max(filledTicks, partTicks);
        metreTicks = Math.max(metreTicks, partMetreTicks);
    }

    /** The content decides, as for pick-ups and cadenzas; an empty bar is as long as its metre. */
    long lengthTicks() {
        if (filledTicks == 0) {
            return metreTicks > 0 ? metreTicks : 4L * XmlSheet.TICKS_PER_QUARTER;
        }
        return metreTicks > 0 && Math.abs(filledTicks - metreTicks) <= SLACK_TICKS ? metreTicks : filledTicks;
    }

    boolean isShort() {
        return lengthTicks() < metreTicks;
    }

    /** Where it would start if nothing were repeated. */
    long writtenTick() {
        return writtenTick;
    }

    int number() {
        return number;
    }
}
