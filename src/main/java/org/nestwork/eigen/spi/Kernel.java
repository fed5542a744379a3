package org.nestwork.eigen.spi;

import org.nestwork.sparse.Adjacency;

/** The inner loops. Threads may work on different rows at once, and no result depends on how the rows are cut. */
public interface Kernel {
    /** Sets the given rows of y to those of A x. */
    void multiply(SparseMatrix matrix, double[] x, double[] y, int from, int to);

    /** Writes a row of log-likelihoods for each of some nodes, given the groups of all. Every id must be one of the table's groups. */
    void score(Adjacency graph, ScoreTable table, int[] ids, int[] nodes, float[] scores);

    /** A copy of some rows of a flat table. */
    Targets targets(float[] values, int dimensions, int[] rows);

    /** A block of zeros, which the calling thread must close. It works only with blocks of the same kernel. */
    Block newBlock(int rows);
}
