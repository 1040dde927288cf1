package foretone.engine.click;

import java.nio.ByteBuffer;
import java.util.Comparator;

/**
 * Orders the versions of the click, so that every bridge settles on the same one.
 *
 * @param change rises when someone starts, stops or changes the click
 * @param tenure rises while it is kept and when its keeper changes, so that an established click beats a new one
 * @param keeper the sender id of the bridge on whose clock it runs
 */
record Edition(int change, int tenure, long keeper) implements Comparable<Edition> {
    static final int BYTES = 16;
    static final Edition NONE = new Edition(Integer.MIN_VALUE, 0, 0);

    private static final Comparator<Edition> ORDER = Comparator.comparingInt(Edition::change)
            .thenComparingInt(Edition::tenure)
            .thenComparingLong(Edition::keeper);

    static Edition read(ByteBuffer in) {
        Edition edition = new Edition(in.getInt(), in.getInt(), in.getLong());
        // Near the top, the next change could not be counted.
        if (edition.change < 0 || edition.tenure < 0 || Math.max(edition.change, edition.tenure) > 1 << 30) {
            throw new IllegalArgumentException("not an edition");
        }
        return edition;
    }

    void write(ByteBuffer out) {
        out.putInt(change).putInt(tenure).putLong(keeper);
    }

    @Override
    public int compareTo(Edition other) {
        return ORDER.compare(this, other);
    }
}
