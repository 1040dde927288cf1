package foretone.instrument.mallet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Generated examples that never change, then the player's latest in a ring, searched for the nearest to a moment. */
final class ExampleBank {
    static final int CAPACITY = 4096;

    /** How much a difference in each feature counts as distance. */
    private static final float[] WEIGHTS = {
        3, 3, 2, 0.3f, 1.1f, 1, 2, 1.1f, 2, 1.5f, 1, 0.5f, 1, 0.2f, 0.3f, 0.3f, 0.5f, 0.3f
    };

    /** Squared distances added to generated examples and to the player's oldest, so that fresh ones come first. */
    private static final double GENERATED_HANDICAP = 0.5;

    private static final double AGE_HANDICAP = 0.15;
    private static final double HALF_HANDICAP_AGE = 300;

    private final int generated;
    private final Example[] examples;

    /** One array for each weighted feature, which lets the compiler vectorise the search. */
    private final float[][] columns;

    private final float[] handicapByAge = new float[2 * CAPACITY];
    private final float[] distances;
    private int size;
    private int next;

    ExampleBank(List<Example> prior) {
        generated = prior.size();
        examples = new Example[generated + CAPACITY];
        columns = new float[Features.COUNT][examples.length];
        distances = new float[examples.length];
        for (int i = 0; i < generated; i++) {
            put(i, prior.get(i));
        }
        // Laid out twice, oldest first, so that one copy lines it up with the ring.
        for (int i = 0; i < handicapByAge.length; i++) {
            int age = CAPACITY - 1 - i % CAPACITY;
            handicapByAge[i] = (float) (AGE_HANDICAP * age / (age + HALF_HANDICAP_AGE));
        }
    }

    void add(Example example) {
        put(generated + next, example);
        next = (next + 1) % CAPACITY;
        size = Math.min(size + 1, CAPACITY);
    }

    /** The player's examples, oldest first. */
    List<Example> learned() {
        List<Example> learned = new ArrayList<>(size);
        for (int age = size; age > 0; age--) {
            learned.add(own(age - 1));
        }
        return learned;
    }

    /** How many of the player's examples there are. */
    int size() {
        return size;
    }

    /** One of the player's examples, counted back from the newest at 0. */
    Example own(int age) {
        return examples[generated + Math.floorMod(next - 1 - age, CAPACITY)];
    }

    /** The generated example at a place from 0 up to 1. */
    Example generated(double place) {
        return examples[(int) (place * generated)];
    }

    Example get(int index) {
        return examples[index];
    }

    boolean isGenerated(int index) {
        return index < generated;
    }

    /** Squared, and weighted as in the search. */
    static double distance(float[] one, float[] other) {
        double sum = 0;
        for (int i = 0; i < Features.COUNT; i++) {
            double difference = (one[i] - other[i]) * WEIGHTS[i];
            sum += difference * difference;
        }
        return sum;
    }

    void findNearest(float[] moment, Nearest nearest) {
        int end = generated + size;
        Arrays.fill(distances, 0, generated, (float) GENERATED_HANDICAP);
        System.arraycopy(handicapByAge, CAPACITY - next, distances, generated, size);
        for (int i = 0; i < Features.COUNT; i += 3) {
            addSquares(moment, i, i < Features.FIRST_PERSONAL ? 0 : generated, end);
        }
        nearest.select(distances, end);
    }

    /** Takes three features in a pass, which saves trips to memory; both groups of features come in threes. */
    private void addSquares(float[] moment, int first, int start, int end) {
        float[] as = columns[first];
        float[] bs = columns[first + 1];
        float[] cs = columns[first + 2];
        float a = moment[first] * WEIGHTS[first];
        float b = moment[first + 1] * WEIGHTS[first + 1];
        float c = moment[first + 2] * WEIGHTS[first + 2];
        float[] sums = distances;
        for (int i = start; i < end; i++) {
            sums[i] += (as[i] - a) * (as[i] - a) + (bs[i] - b) * (bs[i] - b) + (cs[i] - c) * (cs[i] - c);
        }
    }

    private void put(int index, Example example) {
        examples[index] = example;
        for (int i = 0; i < Features.COUNT; i++) {
            columns[i][index] = example.features()[i] * WEIGHTS[i];
        }
    }
}
