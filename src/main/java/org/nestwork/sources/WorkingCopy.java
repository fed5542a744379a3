package org.nestwork.sources;

import java.util.Arrays;
import java.util.Objects;
import org.nestwork.graph.Graph;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;

/** A graph's edges as the searches read them: in an order of their own, and with scores in place of weights. */
public final class WorkingCopy {
    /** An edge is left out if its weight is below this share of the heaviest at each of its ends. */
    private static final float NEGLIGIBLE = 1e-6f;

    private WorkingCopy() {}

    /**
     * Copies a graph so that its node {@code order[i]} becomes node i, whatever order its edges came in. A -1 gives a node
     * without edges.
     */
    public static Adjacency of(Graph graph, int[] order, Workers workers) {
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
        double largest = largestWeight(graph);
        Kinds kinds = graph.isDirected() || graph.isSigned()
                ? new Kinds(new byte[neighbors.length], graph.isDirected(), graph.isSigned())
                : null;
        Adjacency copy = new Adjacency(offsets, neighbors, weights, kinds);
        // Each edge is also in its other end's row, so writing node after node into those rows leaves them sorted.
        int[] next = Arrays.copyOf(offsets, order.length);
        for (int node = 0; node < order.length; node++) {
            int source = order[node];
            for (int i = 0, degree = copy.degree(node); i < degree; i++) {
                int entry = next[position[graph.neighbor(source, i)]]++;
                neighbors[entry] = node;
                if (weights != null) {
                    // Rounding the ratio to a float removes any trace of the weights' unit.
                    weights[entry] = (float) (size(graph, source, i) / largest);
                }
                if (kinds != null) {
                    kinds.entries()[entry] = kinds.of(graph.inWeight(source, i), graph.outWeight(source, i));
                }
            }
            if (node % (1 << 16) == 0) {
                workers.checkInterrupt();
            }
        }
        return weights == null ? copy : scored(withoutNegligible(copy, weights));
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
