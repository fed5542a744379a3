package org.nestwork.method.refined;

import java.util.List;
import org.nestwork.eigen.Solvers;
import org.nestwork.hessian.NormalizedHessian;
import org.nestwork.sparse.Adjacency;

/** Where groups may show. Each gives a Hessian whose bulk ends at 1 if the graph is random but for its degrees. */
enum Signal {
    /** Edges, the heavier the more. */
    WEIGHTED_EDGES,
    /** Edges alone, since weights that are mostly noise can hide groups. */
    EDGES,
    /** Weights against their mean, since edges that are mostly noise can hide groups too. */
    WEIGHTS;

    /** Couplings saturate, or a few heavy edges would draw the eigenvectors: this weight gets half the limit. */
    private static final double SATURATION = 3;

    static List<Signal> in(Adjacency graph) {
        return graph.weights() == null ? List.of(EDGES) : List.of(values());
    }

    /** The r with r² = Σd²/Σd - 1. */
    static double radius(Adjacency graph) {
        return Math.max(NormalizedHessian.LEAST_RADIUS, Math.sqrt(Math.max(0, graph.meanNeighborDegree() - 1)));
    }

    /** Taking the mean away takes the eigenvector that all groups share. */
    boolean hasSharedVector() {
        return this != WEIGHTS;
    }

    NormalizedHessian hessian(Adjacency graph, Solvers solvers) {
        float[] weights = graph.weights();
        if (this == EDGES || weights == null) {
            return NormalizedHessian.of(graph.unweighted(), radius(graph), solvers);
        }
        float[] couplings = new float[weights.length];
        double mean = 0;
        for (int entry = 0; entry < couplings.length; entry++) {
            couplings[entry] = (float) (weights[entry] / (weights[entry] + SATURATION));
            mean += couplings[entry] / (double) couplings.length;
        }
        for (int entry = 0; this == WEIGHTS && entry < couplings.length; entry++) {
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
