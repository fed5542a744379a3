package org.nestwork.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns edges into sorted rows without repeats, in place and in linear time. A row holds a node's lower neighbours and
 * then its higher ones. Each edge is put among the lower ones in any order. Mirroring those, node by node, fills the
 * higher parts in ascending order, and mirroring back sorts the lower parts.
 */
final class RowSorter {
    private final int nodeCount;
    private final int[] offsets;
    private final int[] neighbors;
    private final double @Nullable [] weights;

    /** Where the next entry of each row goes. */
    private final int[] next;

    RowSorter(int nodeCount, int edgeCount, boolean weighted) {
        this.nodeCount = nodeCount;
        offsets = new int[nodeCount + 1];
        next = new int[nodeCount];
        neighbors = new int[2 * edgeCount];
        weights = weighted ? new double[2 * edgeCount] : null;
    }

    /** The first pass over the edges, which are pairs of ends. */
    void count(int[] ends, int edgeCount) {
        for (int end = 0; end < 2 * edgeCount; end++) {
            offsets[ends[end] + 1]++;
        }
    }

    void layOut() {
        for (int node = 0; node < nodeCount; node++) {
            next[node] = offsets[node];
            offsets[node + 1] += offsets[node];
        }
    }

    /** The second pass. */
    void place(int[] ends, double @Nullable [] values, int edgeCount) {
        for (int edge = 0; edge < edgeCount; edge++) {
            int entry = next[Math.max(ends[2 * edge], ends[2 * edge + 1])]++;
            neighbors[entry] = Math.min(ends[2 * edge], ends[2 * edge + 1]);
            if (weights != null && values != null) {
                weights[entry] = values[edge];
            }
        }
    }

    Graph toGraph(Labels labels) {
        for (int node = 0; node < nodeCount; node++) {
            mirror(node, offsets[node], next[node]);
        }
        System.arraycopy(offsets, 0, next, 0, nodeCount);
        int used = 0;
        for (int node = 0; node < nodeCount; node++) {
            // The lower nodes have just refilled the lower part, so next is where the higher part starts.
            mirror(node, next[node], offsets[node + 1]);
            int from = offsets[node];
            offsets[node] = used;
            used = mergeRepeats(from, offsets[node + 1], used);
        }
        offsets[nodeCount] = used;
        boolean worthTrimming = used < neighbors.length * 0.9;
        int[] kept = worthTrimming ? Arrays.copyOf(neighbors, used) : neighbors;
        double[] keptWeights = worthTrimming && weights != null ? Arrays.copyOf(weights, used) : weights;
        return new Graph(labels, offsets, kept, keptWeights, null, false, null);
    }

    private void mirror(int node, int from, int to) {
        for (int entry = from; entry < to; entry++) {
            int opposite = next[neighbors[entry]]++;
            neighbors[opposite] = node;
            if (weights != null) {
                weights[opposite] = weights[entry];
            }
        }
    }

    /** Moves a sorted row down to the start, with each neighbour once, and returns its new end. */
    private int mergeRepeats(int from, int to, int start) {
        int used = start;
        int first = from;
        while (first < to) {
            int end = first + 1;
            while (end < to && neighbors[end] == neighbors[first]) {
                end++;
            }
            if (weights != null) {
                weights[used] = end == first + 1 ? weights[first] : sum(weights, first, end);
            }
            // Signed repeats can cancel.
            if (weights == null || weights[used] != 0) {
                neighbors[used++] = neighbors[first];
            }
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
        if (Double.isInfinite(sum)) {
            throw new IllegalArgumentException("The weights of a repeated edge add up to infinity; scale them down");
        }
        return sum;
    }
}
