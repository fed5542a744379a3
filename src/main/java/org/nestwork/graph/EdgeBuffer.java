package org.nestwork.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edges as they arrive, in chunks so that growth never copies, and their conversion to sorted simple rows. */
final class EdgeBuffer {
    private static final int CHUNK = 1 << 12;

    private final List<int[]> ends = new ArrayList<>();
    private @Nullable List<double[]> weights;
    private int size;

    void add(int nodeCount, int source, int target) {
        if (weights != null) {
            add(nodeCount, source, target, 1);
        } else if (isEdge(nodeCount, source, target)) {
            append(source, target);
        }
    }

    void add(int nodeCount, int source, int target, double weight) {
        checkWeight(weight);
        boolean kept = isEdge(nodeCount, source, target) && weight > 0;
        if (weights == null) {
            weights = new ArrayList<>();
        }
        if (kept) {
            append(source, target);
        }
        while (weights.size() < ends.size()) {
            double[] ones = new double[CHUNK];
            Arrays.fill(ones, 1);
            weights.add(ones);
        }
        if (kept) {
            weights.getLast()[(size - 1) % CHUNK] = weight;
        }
    }

    static void checkWeight(double weight) {
        if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("A weight must be finite and not negative, but is " + weight);
        }
    }

    private static boolean isEdge(int nodeCount, int source, int target) {
        if (Math.min(source, target) < 0 || Math.max(source, target) >= nodeCount) {
            throw new IllegalArgumentException(
                    "The edge " + source + "-" + target + " has an end outside the nodes 0 to " + (nodeCount - 1));
        }
        return source != target;
    }

    private void append(int source, int target) {
        if (size == Graph.MAX_EDGES) {
            throw new IllegalArgumentException("A graph has at most " + Graph.MAX_EDGES + " edges");
        }
        int slot = size++ % CHUNK;
        if (slot == 0) {
            ends.add(new int[2 * CHUNK]);
        }
        int[] chunk = ends.getLast();
        chunk[2 * slot] = source;
        chunk[2 * slot + 1] = target;
    }

    Graph toGraph(Labels labels) {
        int[] offsets = rowOffsets(labels.size());
        int[] next = offsets.clone();
        int[] neighbors = new int[2 * size];
        double[] values = weights == null ? null : new double[2 * size];
        for (int edge = 0; edge < size; edge++) {
            int[] chunk = ends.get(edge / CHUNK);
            int source = chunk[2 * (edge % CHUNK)];
            int target = chunk[2 * (edge % CHUNK) + 1];
            if (weights != null && values != null) {
                double weight = weights.get(edge / CHUNK)[edge % CHUNK];
                values[next[source]] = weight;
                values[next[target]] = weight;
            }
            neighbors[next[source]++] = target;
            neighbors[next[target]++] = source;
        }
        int used = mergeRepeats(offsets, neighbors, values);
        boolean worthTrimming = used < neighbors.length * 0.9;
        return worthTrimming
                ? new Graph(
                        labels,
                        offsets,
                        Arrays.copyOf(neighbors, used),
                        values == null ? null : Arrays.copyOf(values, used))
                : new Graph(labels, offsets, neighbors, values);
    }

    private int[] rowOffsets(int nodeCount) {
        int[] offsets = new int[nodeCount + 1];
        for (int first = 0; first < size; first += CHUNK) {
            int[] chunk = ends.get(first / CHUNK);
            for (int end = 2 * Math.min(CHUNK, size - first) - 1; end >= 0; end--) {
                offsets[chunk[end] + 1]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            offsets[node + 1] += offsets[node];
        }
        return offsets;
    }

    /** Sorts each row and closes it up in place; returns the number of entries left. */
    private static int mergeRepeats(int[] offsets, int[] neighbors, double @Nullable [] values) {
        int used = 0;
        for (int node = 0; node + 1 < offsets.length; node++) {
            int from = offsets[node];
            int to = offsets[node + 1];
            offsets[node] = used;
            used = values == null ? mergeRow(neighbors, from, to, used) : mergeRow(neighbors, values, from, to, used);
        }
        offsets[offsets.length - 1] = used;
        return used;
    }

    private static int mergeRow(int[] neighbors, int from, int to, int start) {
        Arrays.sort(neighbors, from, to);
        int used = start;
        for (int entry = from; entry < to; entry++) {
            if (used == start || neighbors[used - 1] != neighbors[entry]) {
                neighbors[used++] = neighbors[entry];
            }
        }
        return used;
    }

    private static int mergeRow(int[] neighbors, double[] values, int from, int to, int start) {
        long[] order = new long[to - from];
        Arrays.setAll(order, i -> (long) neighbors[from + i] << Integer.SIZE | i);
        Arrays.sort(order);
        double[] sorted = new double[order.length];
        Arrays.setAll(sorted, i -> values[from + (int) order[i]]);
        int used = start;
        int first = 0;
        while (first < order.length) {
            int neighbor = (int) (order[first] >> Integer.SIZE);
            int end = first + 1;
            while (end < order.length && order[end] >> Integer.SIZE == neighbor) {
                end++;
            }
            neighbors[used] = neighbor;
            values[used++] = sum(sorted, first, end);
            first = end;
        }
        return used;
    }

    /** Adds in ascending order, so that the order of the input cannot change the rounding. */
    private static double sum(double[] values, int from, int to) {
        Arrays.sort(values, from, to);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        if (sum == Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException("The weights of a repeated edge add up to infinity; scale them down");
        }
        return sum;
    }
}
