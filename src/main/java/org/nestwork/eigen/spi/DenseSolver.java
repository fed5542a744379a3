package org.nestwork.eigen.spi;

/** Dense linear algebra on matrices whose rows are arrays. Arguments are left unchanged. */
public interface DenseSolver {
    /** LAPACK's workspace of 2n² numbers must be indexed by an int. */
    int MAX_SIZE = 32_000;

    /** All eigenpairs of a symmetric matrix, largest first. */
    Eigenpairs decompose(double[][] symmetric);

    /** The inner products of all pairs of rows. */
    double[][] gram(double[][] rows);

    /** Refuses what a native routine would answer wrongly, or by ending the process. */
    static void check(double[][] rows, int columns) {
        if (rows.length > MAX_SIZE) {
            throw new IllegalArgumentException("A dense matrix has at most " + MAX_SIZE + " rows, not " + rows.length);
        }
        for (double[] row : rows) {
            if (row.length != columns) {
                throw new IllegalArgumentException("Expected " + columns + " columns, but found " + row.length);
            }
            for (double value : row) {
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException("The matrix holds " + value);
                }
            }
        }
    }
}
