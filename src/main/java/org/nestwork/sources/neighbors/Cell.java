package org.nestwork.sources.neighbors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.Targets;

/** Some points of a flat table, which are searched together. */
final class Cell {
    /** So many points, and the distances of a batch of queries, stay in the processor's cache. */
    private static final int PART = 512;

    private static final int BATCH = 32;

    private final int[] members;
    private final List<Targets> parts = new ArrayList<>();

    Cell(float[] values, int dimensions, int[] members, Kernel kernel) {
        this.members = members;
        for (int from = 0; from < members.length; from += PART) {
            parts.add(kernel.targets(
                    values, dimensions, Arrays.copyOfRange(members, from, Math.min(members.length, from + PART))));
        }
    }

    int[] members() {
        return members;
    }

    static float[] newBuffer() {
        return new float[PART * BATCH];
    }

    /**
     * Offers every member to some queries.
     *
     * @param rows the queries' rows in their own table
     * @param slots their places in the result
     */
    void offerTo(float[] values, int[] rows, int[] slots, Nearest nearest, float[] buffer) {
        for (int part = 0; part < parts.size(); part++) {
            Targets targets = parts.get(part);
            for (int from = 0; from < rows.length; from += BATCH) {
                int[] batch = Arrays.copyOfRange(rows, from, Math.min(rows.length, from + BATCH));
                targets.measure(values, batch, batch.length, buffer);
                for (int i = 0; i < batch.length; i++) {
                    select(buffer, i * targets.stride(), part * PART, slots[from + i], nearest);
                }
            }
        }
    }

    private void select(float[] distances, int start, int first, int slot, Nearest nearest) {
        float bound = nearest.bound(slot);
        for (int i = 0, size = Math.min(PART, members.length - first); i < size; i++) {
            if (distances[start + i] < bound) {
                nearest.offer(slot, members[first + i], distances[start + i]);
                bound = nearest.bound(slot);
            }
        }
    }
}
