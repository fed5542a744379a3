package org.nestwork.sources;

import java.util.Arrays;
import java.util.Objects;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Graph;
import org.nestwork.graph.internal.Internals;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/** A graph's edges as the searches read them: in an order of their own, and with scores in place of weights. */
public final class WorkingCopy {
    /** An edge is left out if its weight is below this share of the heaviest at each of its ends. */
    private static final float NEGLIGIBLE = 1e-6f;

    private static final int ENTRIES_PER_PAUSE = 1 << 18;

    private WorkingCopy() {}

    /**
     * Copies a graph so that its node {@code order[i]} becomes node i, whatever order its edges came in. A -1 gives a node
     * without edges.
     */
    public static Adjacency of(Graph graph, int[] order, Workers workers) {
        if (!graph.isWeighted() && !graph.isDirected() && Arrays.equals(order, Buckets.identity(graph.nodeCount()))) {
            return new Adjacency(Internals.get().offsets(graph), Internals.get().neighbors(graph), null);
        }
        int[] position = new int[order.length];
        int[] offsets = new int[order.length + 1];
        for (int node = 0; node < order.length; node++) {
            offsets[node + 1] = offsets[node];
            if (order[node] >= 0) {
                position[order[node]] = node;
                offsets[node + 1] += graph.degree(order[node]);
            }
        }
        int[] neighbors = new int[offsets[order.length]];
        float[] weights = graph.isWeighted() ? new float[neighbors.length] : null;
        Kinds kinds = graph.isDirected() || graph.isSigned()
                ? new Kinds(new byte[neighbors.length], graph.isDirected(), graph.isSigned())
                : null;
        Adjacency copy = new Adjacency(offsets, neighbors, weights, kinds);
        double largest = largestWeight(graph);
        workers.forEach(2, half -> fill(copy, graph, order, position, largest, half == 0, workers));
        return weights == null ? copy : scored(withoutNegligible(copy, weights));
    }

    /**
     * Each edge is also in its other end's row, so writing node after node into those rows leaves them sorted. The lower half of
     * the nodes fills the rows from their starts, and the upper half from their ends.
     */
    private static void fill(
            Adjacency copy,
            Graph graph,
            int[] order,
            int[] position,
            double largest,
            boolean isLower,
            Workers workers) {
        int[] offsets = Internals.get().offsets(graph);
        int[] rows = Internals.get().neighbors(graph);
        int[] neighbors = copy.neighbors();
        float[] weights = copy.weights();
        Kinds kinds = copy.kinds();
        int found = Arrays.binarySearch(copy.offsets(), copy.entryCount() / 2);
        int middle = found < 0 ? -found - 1 : found;
        int step = isLower ? 1 : -1;
        int[] next = new int[graph.nodeCount()];
        Arrays.setAll(next, node -> isLower ? copy.offsets()[position[node]] : copy.offsets()[position[node] + 1] - 1);
        long untold = 0;
        for (int node = isLower ? 0 : order.length - 1; node < middle == isLower; node += step) {
            int source = order[node];
            for (int i = 0, degree = copy.degree(node); i < degree; i++) {
                int other = rows[offsets[source] + i];
                int entry = next[other];
                next[other] += step;
                neighbors[entry] = node;
                if (weights != null) {
                    // Rounding the ratio to a float removes any trace of the weights' unit.
                    weights[entry] = (float) (size(graph, source, i) / largest);
                }
                if (kinds != null) {
                    kinds.entries()[entry] = kinds.of(graph.inWeight(source, i), graph.outWeight(source, i));
                }
            }
            if ((untold += copy.degree(node)) > ENTRIES_PER_PAUSE) {
                workers.meter().advance(untold);
                workers.checkInterrupt();
                untold = 0;
            }
        }
    }

    private static Adjacency scored(Adjacency graph) {
        return WeightScores.replace(graph, Objects.requireNonNull(graph.weights())) ? graph : graph.unweighted();
    }

    /** Ranks would make much of a weight that is next to nothing at both its ends. */
    private static Adjacency withoutNegligible(Adjacency graph, float[] weights) {
        float[] heaviest = new float[graph.nodeCount()];
        float lightest = 1;
        for (int node = 0; node < heaviest.length; node++) {
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                heaviest[node] = Math.max(heaviest[node], weights[entry]);
                lightest = Math.min(lightest, weights[entry]);
            }
        }
        return lightest >= NEGLIGIBLE
                ? graph
                : graph.keeping((node, entry) ->
                        weights[entry] >= NEGLIGIBLE * Math.min(heaviest[node], heaviest[graph.neighbors()[entry]]));
    }

    private static double size(Graph graph, int node, int position) {
        return Math.abs(graph.outWeight(node, position))
                + (graph.isDirected() ? Math.abs(graph.inWeight(node, position)) : 0);
    }

    private static double largestWeight(Graph graph) {
        double largest = 0;
        for (int node = 0; graph.isWeighted() && node < graph.nodeCount(); node++) {
            for (int i = 0; i < graph.degree(node); i++) {
                largest = Math.max(largest, size(graph, node, i));
            }
        }
        return largest;
    }
}
