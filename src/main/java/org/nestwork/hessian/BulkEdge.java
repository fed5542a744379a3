package org.nestwork.hessian;

import org.nestwork.sparse.Adjacency;

/** Where the uninformative eigenvalues end, on a scale that puts the edge of an infinite graph's bulk at 1. */
public final class BulkEdge {
    private static final double MAX_DENSITY = 0.25;

    private BulkEdge() {}

    /** Ignores the density. A small graph is dense, which narrows its bulk, so it gets only the margin of 1,000 nodes. */
    public static double threshold(int nodeCount) {
        return withMargin(Math.max(nodeCount, 1000));
    }

    /** A likely edge varies less than a rare one, which narrows the bulk of a dense graph. */
    public static double threshold(Adjacency graph, boolean byDensity) {
        double density = byDensity ? Math.min(MAX_DENSITY, graph.meanDegree() / graph.nodeCount()) : 0;
        return withMargin(graph.nodeCount()) * Math.sqrt(1 - density);
    }

    /** In a finite random graph the last of them strays past the edge, by an amount that falls as n^(-2/3). */
    private static double withMargin(int nodeCount) {
        return 1 + 0.5 * Math.pow(nodeCount, -2.0 / 3);
    }
}
