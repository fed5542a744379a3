package org.nestwork.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.eigen.spi.Eigenpairs;
import org.nestwork.hessian.BetheSpectrum;
import org.nestwork.hessian.Side;
import org.nestwork.parallel.Progress;
import org.nestwork.sparse.Adjacency;

/**
 * The loops of Algorithm 5: for each i, the ζ at which the Hessian's i-th eigenvalue is 0, and its eigenvector there.
 *
 * <p>The roots are approached from above, largest first, after Dall'Amico, Couillet and Tremblay, JMLR 22 (2021). With
 * the lowest pairs (E, X) at r and G = XᵀDX, the Hessian at t projects to r XᵀB X = t E + (r - t)(G - (1 + r t) I).
 */
final class ZeroCrossings {
    /** One solve serves all roots within this share of its r. The vectors change little over such a step. */
    private static final double CLOSE = 0.05;

    /** Each component has a root at 1, where the Hessian is the Laplacian and nothing is negative. */
    private static final double LEAST_ROOT = 1.02;

    private static final int MAX_NEWTON_STEPS = 8;

    private final Adjacency graph;
    private final HessianSearch search;
    private final DenseSolver dense;
    private final Progress progress;

    ZeroCrossings(Adjacency graph, HessianSearch search, DenseSolver dense, Progress progress) {
        this.graph = graph;
        this.search = search;
        this.dense = dense;
        this.progress = progress;
    }

    /** All but the first assortative vector, which is constant at its root. */
    double[][] vectors(BetheSpectrum start) {
        List<double[]> vectors = new ArrayList<>();
        for (Side side : Side.values()) {
            int skipped = side == Side.ASSORTATIVE ? 1 : 0;
            double r = start.radius();
            Eigenpairs pairs = start.on(side);
            while (pairs.count() > skipped) {
                progress.report("Degree correction", (double) vectors.size() / start.count());
                double root = Math.max(LEAST_ROOT, lastRoot(pairs, r));
                if (root < r / (1 + CLOSE)) {
                    r = root;
                    pairs = search.again(side.sign() * r, pairs.vectors());
                    continue;
                }
                do {
                    vectors.add(pairs.vectors()[pairs.count() - 1]);
                    pairs = pairs.first(pairs.count() - 1);
                } while (pairs.count() > skipped && isLastNear(pairs, r));
            }
        }
        return vectors.toArray(double[][]::new);
    }

    /** An eigenvalue that is not negative at the start has no root below it, and its vector is taken as it is. */
    private boolean isLastNear(Eigenpairs pairs, double r) {
        double[] vector = pairs.vectors()[pairs.count() - 1];
        double degree = 0;
        for (int node = 0; node < vector.length; node++) {
            degree += graph.degree(node) * vector[node] * vector[node];
        }
        double root = root(pairs.values()[pairs.count() - 1], degree, r);
        return Math.max(LEAST_ROOT, root) >= r / (1 + CLOSE);
    }

    /** The t below r at which the projected Hessian's top eigenvalue is 0: a bound from above on the last root. */
    private double lastRoot(Eigenpairs pairs, double r) {
        double[] e = pairs.values();
        double[][] g = degreeGram(pairs.vectors());
        double t = root(e[e.length - 1], g[e.length - 1][e.length - 1], r);
        for (int step = 0; step < MAX_NEWTON_STEPS && t < r; step++) {
            double[][] projected = new double[e.length][e.length];
            for (int i = 0; i < e.length; i++) {
                for (int j = 0; j < e.length; j++) {
                    projected[i][j] = (r - t) * g[i][j] + (i == j ? t * e[i] : 0);
                }
            }
            double[] top = dense.decompose(projected).vectors()[0];
            double value = 0;
            double degree = 0;
            for (int i = 0; i < e.length; i++) {
                value += top[i] * top[i] * e[i];
                for (int j = 0; j < e.length; j++) {
                    degree += top[i] * g[i][j] * top[j];
                }
            }
            double before = t;
            t = root(value, degree, r);
            if (t < before * 1.001) {
                break;
            }
        }
        return t;
    }

    private double[][] degreeGram(double[][] vectors) {
        double[][] scaled = new double[vectors.length][graph.nodeCount()];
        for (int i = 0; i < vectors.length; i++) {
            double[] vector = vectors[i];
            Arrays.setAll(scaled[i], node -> Math.sqrt(graph.degree(node)) * vector[node]);
        }
        return dense.gram(scaled);
    }

    /** For one unit vector, xᵀB x = t² - 1 + xᵀD x - t xᵀA x. This is its smaller root, given its value at r. */
    private static double root(double valueAtR, double degree, double r) {
        if (valueAtR >= 0) {
            return r;
        }
        double half = (r * r - 1 + degree - valueAtR) / (2 * r);
        return half - Math.sqrt(half * half - (degree - 1));
    }
}
