package org.nestwork.paper;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/**
 * The Hessian without the eigenvectors that belong to a few outstanding hubs; all its other pairs stay as they are.
 *
 * <p>Each hub has an eigenvalue near its degree, at the unwanted end of the spectrum, and a search takes products in
 * proportion to the root of the spectrum's width.
 */
final class HubFreeHessian {
    /** Each vector adds a pass over the nodes to every product. */
    private static final int MAX_HUBS = 64;

    /** The least ratio between the eigenvalues of the last hub and the next node. Each iteration gains this factor. */
    private static final double GAP = 4;

    private static final int MAX_ITERATIONS = 30;
    private static final double RESIDUAL = 1e-6;

    private HubFreeHessian() {}

    /** Empty unless few nodes stand well apart from all others by their degree. */
    static Optional<Operator> of(Operator hessian, Adjacency graph, Workers workers) {
        int[] hubs = hubs(graph);
        double[][] basis = new double[hubs.length][graph.nodeCount()];
        for (int i = 0; i < hubs.length; i++) {
            basis[i][hubs[i]] = 1;
        }
        for (int iteration = 0; hubs.length > 0 && iteration < MAX_ITERATIONS; iteration++) {
            if (iterate(hessian, basis, workers) <= RESIDUAL) {
                // The hubs' space is invariant, so a projection on one side keeps the operator symmetric.
                return Optional.of(Operator.of(hessian.size(), (x, y) -> {
                    hessian.apply(x, y);
                    Vectors.orthogonalize(basis, basis.length, y, workers);
                }));
            }
        }
        return Optional.empty();
    }

    /** The nodes above the last gap among the largest degrees. */
    private static int[] hubs(Adjacency graph) {
        double bulk = 4 * graph.meanDegree();
        int[] largest = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > bulk)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -graph.degree(node)))
                .limit(MAX_HUBS + 1)
                .mapToInt(Integer::intValue)
                .toArray();
        int count = Math.min(MAX_HUBS, largest.length);
        for (; count > 0; count--) {
            double next = count < largest.length ? graph.degree(largest[count]) : bulk;
            if (graph.degree(largest[count - 1]) >= GAP * next) {
                break;
            }
        }
        return IntStream.of(largest).limit(count).toArray();
    }

    /** One step of subspace iteration, in place. Returns how far the former basis was from an invariant one. */
    private static double iterate(Operator hessian, double[][] basis, Workers workers) {
        double[][] images = new double[basis.length][hessian.size()];
        double residual = 0;
        for (int i = 0; i < basis.length; i++) {
            hessian.apply(basis[i], images[i]);
            double[] outside = images[i].clone();
            Vectors.orthogonalize(basis, basis.length, outside, workers);
            residual = Math.max(residual, Vectors.norm(outside));
            Vectors.orthogonalize(images, i, images[i], workers);
            Vectors.normalize(images[i]);
        }
        System.arraycopy(images, 0, basis, 0, basis.length);
        return residual;
    }
}
