package foretone.instrument.tabla.listen;

/** The last third of a second of sound, addressed by the count of samples since the start. Before that is silence. */
final class Tape {
    /** Everything is analysed at the lowest rate that is accepted, so that all rates give the same strokes. */
    static final int RATE_HZ = 22_050;

    private static final int SIZE = 8192;

    private final float[] samples = new float[SIZE];
    private long end;

    static int samplesIn(double millis) {
        return (int) Math.round(millis * RATE_HZ / 1000);
    }

    static double power(float[] sound, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += sound[i] * sound[i];
        }
        return sum / Math.max(1, to - from);
    }

    void add(double sample) {
        samples[(int) (end++ & (SIZE - 1))] = (float) sample;
    }

    long end() {
        return end;
    }

    float at(long index) {
        return samples[(int) (index & (SIZE - 1))];
    }

    float[] cut(long from, int length) {
        float[] piece = new float[length];
        for (int i = 0; i < length; i++) {
            piece[i] = at(from + i);
        }
        return piece;
    }
}
