package org.nestwork.eigen.pure;

import org.nestwork.eigen.spi.Block;
import org.nestwork.eigen.spi.Kernel;
import org.nestwork.eigen.spi.SparseMatrix;
import org.nestwork.eigen.spi.Targets;

/** The sparse products in Java. */
public final class JavaKernel implements Kernel {
    @Override
    public void multiply(SparseMatrix matrix, double[] x, double[] y, int from, int to) {
        matrix.checkProduct(from, to, x.length, y.length);
        matrix.graph().multiply(x, y, from, to);
    }

    @Override
    public Targets targets(float[] values, int dimensions, int[] rows) {
        return new JavaTargets(values, dimensions, rows);
    }

    @Override
    public Block newBlock(int rows) {
        return new JavaBlock(rows);
    }
}
