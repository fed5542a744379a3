package org.nestwork.io.features;

import org.nestwork.collect.Limits;
import org.nestwork.graph.Features;
import org.nestwork.io.base.Heap;
import org.nestwork.io.base.Messages;
import org.nestwork.io.packed.SparseMatrix;

/** A sparse matrix as a table of features. A fault in the content is an illegal argument. */
public final class SparseArray {
    private SparseArray() {}

    public static Features narrowed(SparseMatrix matrix) {
        checkSize(matrix.rowCount(), matrix.columnCount());
        float[] values = new float[matrix.values().length];
        for (int entry = 0; entry < values.length; entry++) {
            int row = matrix.rows()[entry];
            int column = matrix.columns()[entry];
            values[entry] = DenseArray.narrow(matrix.values()[entry], row, column);
            if (Float.isNaN(values[entry])) {
                throw new IllegalArgumentException("the value in row " + row + ", column " + column
                        + " is NaN, and a sparse matrix can have no gaps; leave it out, or save a dense array");
            }
        }
        return Features.sparse(matrix.rowCount(), matrix.columnCount(), matrix.rows(), matrix.columns(), values);
    }

    /** Refuses a declared size before room is made for it. */
    public static void checkSize(long rows, long columns) {
        String size = Messages.count(rows, "row") + " and " + Messages.count(columns, "column");
        if (Math.min(rows, columns) == 0 || Math.max(rows, columns) > Limits.MAX_NODES) {
            throw new IllegalArgumentException("the matrix declares " + size + ", but a table has from 1 to "
                    + Messages.count(Limits.MAX_NODES) + " of each");
        }
        if (!Heap.canHold(rows * Heap.NODE_BYTES + columns * Double.BYTES)) {
            throw new IllegalArgumentException(Heap.refusal("the declared " + size));
        }
    }
}
