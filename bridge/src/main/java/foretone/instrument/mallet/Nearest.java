package foretone.instrument.mallet;

import java.util.Arrays;

/** The indices of the smallest few distances, kept in a heap with the farthest on top and reused between searches. */
final class Nearest {
    private final int[] indices;
    private final float[] distances;

    Nearest(int count) {
        indices = new int[count];
        distances = new float[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
    }

    /** Selects from the first {@code end} distances, which must be at least {@link #count()} and never fewer. */
    void select(float[] all, int end) {
        // The last search's neighbours bound this one's, and spare the heap most of its work.
        float bound = 0;
        for (int index : indices) {
            bound = Math.max(bound, all[index]);
        }
        bound = Math.nextUp(bound);
        Arrays.fill(distances, bound);
        for (int i = 0; i < end; i++) {
            if (all[i] < bound) {
                replaceFarthest(i, all[i]);
                bound = distances[0];
            }
        }
    }

    int count() {
        return indices.length;
    }

    int index(int place) {
        return indices[place];
    }

    float distance(int place) {
        return distances[place];
    }

    float farthest() {
        return distances[0];
    }

    private void replaceFarthest(int index, float distance) {
        int place = 0;
        for (int child = 1; child < indices.length; child = 2 * place + 1) {
            if (child + 1 < indices.length && distances[child + 1] > distances[child]) {
                child++;
            }
            if (distances[child] <= distance) {
                break;
            }
            indices[place] = indices[child];
            distances[place] = distances[child];
            place = child;
        }
        indices[place] = index;
        distances[place] = distance;
    }
}
