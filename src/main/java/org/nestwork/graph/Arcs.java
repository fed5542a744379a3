package org.nestwork.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Limits;

/**
 * The directions of a graph's edges, with an entry for each entry of its rows. The outgoing and the incoming weights lie
 * in two arrays, to stay within an array's length.
 */
record Arcs(byte[] ways, double @Nullable [] outWeights, double @Nullable [] inWeights) {
    private static final int OUT = 1;
    private static final int IN = 2;

    /** Merges the rows of two undirected graphs: of the arcs towards higher nodes, and of those towards lower ones. */
    static Graph merge(Labels labels, Graph rising, Graph falling) {
        if ((long) rising.edgeCount() + falling.edgeCount() > Limits.MAX_EDGES) {
            throw new IllegalArgumentException("A graph has at most " + Limits.MAX_EDGES + " edges");
        }
        int[] offsets = new int[labels.size() + 1];
        int[] neighbors = new int[2 * (rising.edgeCount() + falling.edgeCount())];
        for (int node = 0; node < labels.size(); node++) {
            offsets[node + 1] = mergeRow(rising, falling, node, neighbors, offsets[node]);
        }
        int size = offsets[labels.size()];
        boolean weighted = rising.isWeighted() || falling.isWeighted();
        Arcs arcs = new Arcs(new byte[size], weighted ? new double[size] : null, weighted ? new double[size] : null);
        arcs.mark(rising, true, offsets, neighbors);
        arcs.mark(falling, false, offsets, neighbors);
        return new Graph(labels, offsets, Arrays.copyOf(neighbors, size), arcs.totals(), arcs, false, null);
    }

    private static int mergeRow(Graph first, Graph second, int node, int[] neighbors, int start) {
        int end = start;
        int i = 0;
        int j = 0;
        while (i < first.degree(node) || j < second.degree(node)) {
            int a = i < first.degree(node) ? first.neighbor(node, i) : Integer.MAX_VALUE;
            int b = j < second.degree(node) ? second.neighbor(node, j) : Integer.MAX_VALUE;
            neighbors[end++] = Math.min(a, b);
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        return end;
    }

    private void mark(Graph part, boolean rising, int[] offsets, int[] neighbors) {
        for (int node = 0; node < part.nodeCount(); node++) {
            int entry = offsets[node];
            for (int position = 0; position < part.degree(node); position++) {
                int other = part.neighbor(node, position);
                while (neighbors[entry] != other) {
                    entry++;
                }
                boolean outgoing = rising == (node < other);
                ways[entry] = (byte) (ways[entry] | (outgoing ? OUT : IN));
                double[] weights = outgoing ? outWeights : inWeights;
                if (weights != null) {
                    weights[entry] = part.weight(node, position);
                }
            }
        }
    }

    private double @Nullable [] totals() {
        if (outWeights == null) {
            return null;
        }
        double[] totals = new double[ways.length];
        for (int entry = 0; entry < totals.length; entry++) {
            totals[entry] = out(entry) + in(entry);
            if (Double.isInfinite(totals[entry])) {
                throw new IllegalArgumentException(
                        "The weights of two opposite arcs add up to infinity; scale them down");
            }
        }
        return totals;
    }

    double out(int entry) {
        if (outWeights != null) {
            return outWeights[entry];
        }
        return (ways[entry] & OUT) == 0 ? 0 : 1;
    }

    double in(int entry) {
        if (inWeights != null) {
            return inWeights[entry];
        }
        return (ways[entry] & IN) == 0 ? 0 : 1;
    }

    Arcs unweighted() {
        return new Arcs(ways, null, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arcs that
                && Arrays.equals(ways, that.ways)
                && Arrays.equals(outWeights, that.outWeights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ways);
    }
}
