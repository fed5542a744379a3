package org.nestwork.hessian;

import java.util.Arrays;
import org.nestwork.eigen.BlockOperator;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.sparse.Adjacency;

/**
 * The operator M for which the Bethe Hessian is S (I - M) S, with S² its diagonal. The Hessian has as many negative
 * eigenvalues at +r as M has above 1, and at -r as M has below -1. Hubs do not widen the spectrum of M.
 */
public final class NormalizedHessian implements Operator {
    /** At r = 1 the Hessian is the Laplacian, and says nothing. */
    public static final double LEAST_RADIUS = 1.1;

    private final SparseMatrix matrix;
    private final Solvers solvers;
    private final double coupling;
    private final double[] scales;
    private final double[] scaled;

    private NormalizedHessian(SparseMatrix matrix, double coupling, double[] scales, Solvers solvers) {
        this.matrix = matrix;
        this.solvers = solvers;
        this.coupling = coupling;
        this.scales = scales;
        scaled = new double[scales.length];
    }

    /** M = r S⁻¹ A S⁻¹ with S² = D + (r² - 1) I, for r above 1. */
    public static NormalizedHessian of(Adjacency graph, double r, Solvers solvers) {
        double[] scales = new double[graph.nodeCount()];
        Arrays.setAll(scales, node -> 1 / Math.sqrt(graph.degree(node) + r * r - 1));
        return new NormalizedHessian(new SparseMatrix(graph), r, scales, solvers);
    }

    /** M for a coupling θ on each edge, between -1 and 1, in place of 1/r. The array is taken over. */
    public static NormalizedHessian of(Adjacency graph, float[] couplings, Solvers solvers) {
        double[] scales = new double[graph.nodeCount()];
        for (int node = 0; node < scales.length; node++) {
            double diagonal = 1;
            for (int entry = graph.offsets()[node]; entry < graph.offsets()[node + 1]; entry++) {
                double theta = couplings[entry];
                couplings[entry] = (float) (theta / (1 - theta * theta));
                diagonal += theta * couplings[entry];
            }
            scales[node] = 1 / Math.sqrt(diagonal);
        }
        Adjacency coupled = new Adjacency(graph.offsets(), graph.neighbors(), couplings);
        return new NormalizedHessian(new SparseMatrix(coupled), 1, scales, solvers);
    }

    /** M or -M, so that this side's informative eigenvalues lie above 1. */
    public NormalizedHessian on(Side side) {
        return new NormalizedHessian(matrix, side.sign() * coupling, scales, solvers);
    }

    /** The same operator, for products with blocks. */
    public BlockOperator onBlocks() {
        return new BlockOperator(matrix, coupling, scales, solvers);
    }

    @Override
    public int size() {
        return scales.length;
    }

    @Override
    public void apply(double[] x, double[] y) {
        solvers.countProduct();
        solvers.workers().meter().advance(matrix.graph().entryCount());
        for (int node = 0; node < scaled.length; node++) {
            scaled[node] = scales[node] * x[node];
        }
        matrix.graph().forRows(solvers.workers(), (from, to) -> {
            solvers.kernel().multiply(matrix, scaled, y, from, to);
            for (int node = from; node < to; node++) {
                y[node] *= coupling * scales[node];
            }
        });
    }
}
