package org.nestwork.hessian;

import java.util.Arrays;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.sparse.Adjacency;

/**
 * The Bethe Hessian B = (r² - 1) I + D - r A, as the operator I - B/β. Solvers look for large eigenvalues and test them
 * relative to their size, so this puts the negative ones above 1. The scale β makes the bulk about 2 wide.
 */
public final class BetheHessian implements Operator {
    private final SparseMatrix matrix;
    private final Solvers solvers;
    private final double scale;
    private final double coupling;
    private final double[] diagonal;

    /** The parameter r is negative for disassortative groups. */
    public BetheHessian(Adjacency graph, double r, Solvers solvers) {
        matrix = new SparseMatrix(graph);
        this.solvers = solvers;
        scale = 2 * Math.abs(r) * Math.sqrt(Math.max(1, graph.meanDegree()));
        coupling = r / scale;
        diagonal = new double[graph.nodeCount()];
        Arrays.setAll(diagonal, node -> 1 - (r * r - 1 + graph.degree(node)) / scale);
    }

    /** The eigenvalue of B that belongs to an eigenvalue of this operator. */
    public double unscaled(double eigenvalue) {
        return (1 - eigenvalue) * scale;
    }

    @Override
    public int size() {
        return diagonal.length;
    }

    @Override
    public void apply(double[] x, double[] y) {
        solvers.countProduct();
        solvers.workers().meter().advance(matrix.graph().entryCount());
        matrix.graph().forRows(solvers.workers(), (from, to) -> {
            solvers.kernel().multiply(matrix, x, y, from, to);
            for (int node = from; node < to; node++) {
                y[node] = diagonal[node] * x[node] + coupling * y[node];
            }
        });
    }
}
