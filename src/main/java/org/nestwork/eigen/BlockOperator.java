package org.nestwork.eigen;

import static org.nestwork.eigen.spi.Block.WIDTH;

import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.SparseMatrix;

/**
 * The matrix M = c S A S with a positive diagonal S, applied to blocks. It works on S x in place of x, where M becomes
 * c S² A and needs no scale for each entry.
 */
public final class BlockOperator {

    private final SparseMatrix matrix;
    private final Solvers solvers;
    private final float[] factors;
    private final float[] scales;
    private final float[] inverseScales;

    public BlockOperator(SparseMatrix matrix, double coupling, double[] scales, Solvers solvers) {
        this.matrix = matrix;
        this.solvers = solvers;
        factors = new float[scales.length];
        this.scales = new float[scales.length];
        inverseScales = new float[scales.length];
        for (int row = 0; row < scales.length; row++) {
            factors[row] = (float) (coupling * scales[row] * scales[row]);
            this.scales[row] = (float) scales[row];
            inverseScales[row] = (float) (1 / scales[row]);
        }
    }

    int size() {
        return scales.length;
    }

    Solvers solvers() {
        return solvers;
    }

    /**
     * Applies the Chebyshev polynomial that stays between -1 and 1 from low to high.
     *
     * @param degree at least 1
     * @param filtered gets the polynomial times x
     * @param x gets M times the result
     */
    void filter(int degree, double low, double high, Block x, Block filtered) {
        double centre = (high + low) / 2;
        double radius = (high - low) / 2;
        // The blocks trade places at each step, so the start goes where the result will land in the right one.
        Block current = degree % 2 == 1 ? x : filtered;
        Block previous = degree % 2 == 1 ? filtered : x;
        scale(x, scales, current);
        for (int k = 1; k <= degree; k++) {
            // T₁ = t and Tₖ = 2 t Tₖ₋₁ - Tₖ₋₂, with t = (M - centre) / radius.
            double alpha = (k == 1 ? 1 : 2) / radius;
            step(alpha, -alpha * centre, k == 1 ? 0 : -1, current, previous);
            Block next = previous;
            previous = current;
            current = next;
        }
        step(1, 0, 0, filtered, x);
        scale(filtered, inverseScales, filtered);
        scale(x, inverseScales, x);
    }

    private void step(double alpha, double beta, double gamma, Block x, Block y) {
        solvers.countBlockProduct();
        multiply((float) alpha, (float) beta, (float) gamma, x, y);
    }

    /** Sets y to alpha diag(factors) A x + beta x + gamma y. */
    private void multiply(float alpha, float beta, float gamma, Block x, Block y) {
        Block.Step step = new Block.Step(matrix, factors, alpha, beta, gamma);
        matrix.graph().forRows(solvers.workers(), (from, to) -> y.step(step, x, from, to));
        solvers.workers().meter().advance(matrix.graph().entryCount());
    }

    private void scale(Block source, float[] by, Block target) {
        BlockAlgebra.forPanels(size(), solvers.workers(), (from, to, panel) -> {
            source.read(from, to, panel);
            for (int row = from; row < to; row++) {
                for (int lane = 0; lane < WIDTH; lane++) {
                    panel[(row - from) * WIDTH + lane] *= by[row];
                }
            }
            target.write(from, to, panel);
        });
    }

    /** The whole matrix, for a small one. */
    double[][] toDense() {
        double[][] dense = new double[size()][size()];
        try (Block axes = solvers.kernel().newBlock(size());
                Block columns = solvers.kernel().newBlock(size())) {
            for (int first = 0; first < size(); first += WIDTH) {
                float[] panel = new float[size() * WIDTH];
                int count = Math.min(WIDTH, size() - first);
                for (int lane = 0; lane < count; lane++) {
                    panel[(first + lane) * WIDTH + lane] = scales[first + lane];
                }
                axes.write(0, size(), panel);
                multiply(1, 0, 0, axes, columns);
                columns.read(0, size(), panel);
                for (int lane = 0; lane < count; lane++) {
                    for (int row = 0; row < size(); row++) {
                        double entry = (double) panel[row * WIDTH + lane] / scales[row] / 2;
                        dense[first + lane][row] += entry;
                        dense[row][first + lane] += entry;
                    }
                }
            }
        }
        return dense;
    }
}
