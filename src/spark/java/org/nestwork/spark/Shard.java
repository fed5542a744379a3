package org.nestwork.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nestwork.sparse.Adjacency;

/**
 * Some consecutive rows of a graph, each in ascending order.
 *
 * @param offsets of those rows alone
 */
record Shard(int from, int[] offsets, int[] neighbors, float @Nullable [] weights) implements Serializable {
    /** Entries on their way to a shard, in any order and with repeats. */
    record Parcel(int[] rows, int[] columns, float[] weights) implements Serializable {}

    /** Adds the weights of repeats in ascending order, so that the order of arrival changes no bit. */
    static Shard of(int from, int to, List<Parcel> parcels, boolean isWeighted) {
        int[] ends = new int[to - from + 1];
        parcels.forEach(parcel -> Arrays.stream(parcel.rows).forEach(row -> ends[row - from + 1]++));
        for (int row = 0; row < to - from; row++) {
            ends[row + 1] = Math.addExact(ends[row + 1], ends[row]);
        }
        long[] keys = new long[ends[to - from]];
        while (!parcels.isEmpty()) {
            Parcel parcel = parcels.removeLast();
            for (int i = 0; i < parcel.rows.length; i++) {
                keys[ends[parcel.rows[i] - from]++] = (long) parcel.columns[i] << Integer.SIZE
                        | (isWeighted ? Float.floatToIntBits(parcel.weights[i]) : 0);
            }
        }
        int[] offsets = new int[ends.length];
        int[] neighbors = new int[keys.length];
        float[] weights = new float[isWeighted ? keys.length : 0];
        int size = 0;
        for (int row = 0, next = 0; row < to - from; row++) {
            Arrays.sort(keys, next, ends[row]);
            while (next < ends[row]) {
                neighbors[size] = (int) (keys[next] >>> Integer.SIZE);
                double sum = 0;
                for (; next < ends[row] && keys[next] >>> Integer.SIZE == neighbors[size]; next++) {
                    sum += Float.intBitsToFloat((int) keys[next]);
                }
                if (isWeighted) {
                    weights[size] = (float) sum;
                }
                size++;
            }
            offsets[row + 1] = size;
        }
        return new Shard(
                from, offsets, Arrays.copyOf(neighbors, size), isWeighted ? Arrays.copyOf(weights, size) : null);
    }

    int to() {
        return from + offsets.length - 1;
    }

    /** As the rows of a whole graph whose other rows are empty, which is what the passes take. */
    Adjacency among(int nodeCount) {
        int[] all = new int[nodeCount + 1];
        System.arraycopy(offsets, 0, all, from, offsets.length);
        Arrays.fill(all, to(), all.length, neighbors.length);
        return new Adjacency(all, neighbors, weights);
    }

    /** The same rows of another graph, which has no entries before them. */
    Shard rowsOf(Adjacency graph) {
        return new Shard(from, Arrays.copyOfRange(graph.offsets(), from, to() + 1), graph.neighbors(), graph.weights());
    }

    Adjacency alone() {
        return new Adjacency(offsets, neighbors, weights);
    }

    interface EntryTask {
        void accept(int row, int column, float weight);
    }

    void forEach(EntryTask task) {
        for (int row = 0; row < offsets.length - 1; row++) {
            for (int entry = offsets[row]; entry < offsets[row + 1]; entry++) {
                task.accept(from + row, neighbors[entry], weights == null ? 1 : weights[entry]);
            }
        }
    }

    /** The graph of consecutive shards. */
    static Adjacency joined(List<Shard> shards) {
        int[] offsets = new int
                [shards.stream().mapToInt(shard -> shard.offsets.length - 1).sum() + 1];
        int[] neighbors = new int
                [shards.stream().mapToInt(shard -> shard.neighbors.length).sum()];
        float[] weights = shards.getFirst().weights == null ? null : new float[neighbors.length];
        int row = 0;
        for (Shard shard : shards) {
            int start = offsets[row];
            System.arraycopy(shard.neighbors, 0, neighbors, start, shard.neighbors.length);
            if (weights != null && shard.weights != null) {
                System.arraycopy(shard.weights, 0, weights, start, shard.neighbors.length);
            }
            for (int i = 1; i < shard.offsets.length; i++) {
                offsets[++row] = start + shard.offsets[i];
            }
        }
        return new Adjacency(offsets, neighbors, weights);
    }
}
