package org.nestwork.search.spectral;

import java.util.Arrays;
import java.util.List;
import org.nestwork.eigen.Solvers;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.sparse.Adjacency;
import org.nestwork.sparse.Kinds;
import org.nestwork.sparse.Layers;

/** Where groups may show. Each gives a Hessian whose bulk ends at 1 if the graph is random but for its degrees. */
enum Signal {
    /** Edges, the heavier the more. */
    WEIGHTED_EDGES,
    /** Edges alone, since weights that are mostly noise can hide groups. */
    EDGES,
    /** Weights against their mean, since edges that are mostly noise can hide groups too. */
    WEIGHTS,
    /** Signed weights against their mean. */
    SIGNS,
    /** Whom a node points to, and who points to it. An eigenvector has two entries for each node. */
    DIRECTIONS,
    /** The same, with an edge from a node counted against one to it. That is keener, but blind to degrees. */
    FLOWS;

    /** Couplings saturate, or a few heavy edges would draw the eigenvectors: this weight gets half the limit. */
    private static final double SATURATION = 3;

    static List<Signal> in(Adjacency graph) {
        return Arrays.stream(values())
                .filter(signal -> switch (signal) {
                    case EDGES -> true;
                    case WEIGHTED_EDGES, WEIGHTS -> graph.weights() != null;
                    case SIGNS -> graph.isSigned();
                    case DIRECTIONS -> graph.isDirected();
                    case FLOWS -> false;
                })
                .toList();
    }

    /** The r with r² = Σd²/Σd - 1. */
    static double radius(Adjacency graph) {
        return Math.max(NormalizedHessian.LEAST_RADIUS, Math.sqrt(Math.max(0, graph.meanNeighborDegree() - 1)));
    }

    /** Taking the mean away takes the eigenvector that all groups share. */
    boolean hasSharedVector() {
        return this != WEIGHTS && this != SIGNS && this != FLOWS;
    }

    /** Whether the Hessian has a row for each node as a source, and another for it as a target. */
    boolean isDoubled() {
        return this == DIRECTIONS || this == FLOWS;
    }

    NormalizedHessian hessian(Adjacency graph, Solvers solvers) {
        if (this == DIRECTIONS) {
            return WEIGHTED_EDGES.hessian(Layers.doubled(graph), solvers);
        }
        if (this == FLOWS) {
            return SIGNS.hessian(Layers.opposed(graph), solvers);
        }
        float[] weights = graph.weights();
        Kinds signs = this == SIGNS ? graph.kinds() : null;
        if (this == EDGES || (weights == null && signs == null)) {
            return NormalizedHessian.of(graph.unweighted(), radius(graph), solvers);
        }
        float[] couplings = new float[graph.entryCount()];
        double mean = 0;
        for (int entry = 0; entry < couplings.length; entry++) {
            double weight = weights == null ? 1 : weights[entry];
            couplings[entry] =
                    (float) ((signs != null && signs.isNegative(entry) ? -weight : weight) / (weight + SATURATION));
            mean += couplings[entry] / (double) couplings.length;
        }
        for (int entry = 0; !hasSharedVector() && entry < couplings.length; entry++) {
            couplings[entry] -= (float) mean;
        }
        double r = Math.max(1e-3, Math.sqrt(branching(graph, couplings)));
        double most = 1 / NormalizedHessian.LEAST_RADIUS;
        for (int entry = 0; entry < couplings.length; entry++) {
            couplings[entry] = (float) Math.clamp(couplings[entry] / r, -most, most);
        }
        return NormalizedHessian.of(graph, couplings, solvers);
    }

    /** How the sum of squared couplings grows in one step of a walk that does not turn back. */
    private static double branching(Adjacency graph, float[] couplings) {
        double steps = 0;
        double pairs = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            double squares = 0;
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                double square = couplings[entry] * couplings[entry];
                pairs += 2 * squares * square;
                squares += square;
            }
            steps += squares;
        }
        return pairs == 0 ? 0 : pairs / steps;
    }
}
