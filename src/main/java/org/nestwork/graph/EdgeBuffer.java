package org.nestwork.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Limits;

/** Edges as they arrive, in chunks so that growth never copies. */
final class EdgeBuffer {
    private static final int CHUNK = 1 << 12;

    private final List<int[]> ends = new ArrayList<>();
    private @Nullable List<double[]> weights;
    private int size;
    private boolean signed;
    private long selfLoops;
    private long zeroWeights;

    void allowSigns() {
        signed = true;
        weights = new ArrayList<>();
    }

    /** Whether an edge or a weight was given. */
    boolean isUsed() {
        return size > 0 || (weights != null && !signed);
    }

    void add(int nodeCount, int source, int target) {
        if (weights != null) {
            add(nodeCount, source, target, 1);
        } else if (isEdge(nodeCount, source, target)) {
            append(source, target);
        } else {
            selfLoops++;
        }
    }

    void add(int nodeCount, int source, int target, double weight) {
        checkWeight(weight);
        boolean kept = isEdge(nodeCount, source, target) && weight != 0;
        if (weights == null) {
            weights = new ArrayList<>();
        }
        if (kept) {
            append(source, target);
        } else if (source == target) {
            selfLoops++;
        } else {
            zeroWeights++;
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

    void checkWeight(double weight) {
        if (!Double.isFinite(weight) || (weight < 0 && !signed)) {
            throw new IllegalArgumentException(
                    "A weight must be finite" + (signed ? "" : " and not negative") + ", but is " + weight);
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
        if (size == Limits.MAX_EDGES) {
            throw new IllegalArgumentException("A graph has at most " + Limits.MAX_EDGES + " edges");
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
        RowSorter rows = new RowSorter(labels.size(), size, weights != null);
        for (int chunk = 0; chunk < ends.size(); chunk++) {
            rows.count(ends.get(chunk), edgesIn(chunk));
        }
        rows.layOut();
        for (int chunk = 0; chunk < ends.size(); chunk++) {
            rows.place(ends.get(chunk), weights == null ? null : weights.get(chunk), edgesIn(chunk));
        }
        return rows.toGraph(labels);
    }

    /** What is missing from the graph that {@link #toGraph} gave. */
    Losses lossesIn(Graph graph) {
        return new Losses(size - graph.edgeCount(), selfLoops, zeroWeights);
    }

    private int edgesIn(int chunk) {
        return Math.min(CHUNK, size - chunk * CHUNK);
    }
}
