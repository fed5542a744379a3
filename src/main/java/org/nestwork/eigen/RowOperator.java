package org.nestwork.eigen;

import org.nestwork.eigen.spi.Operator;
import org.nestwork.parallel.Workers;

/** An operator that lets its caller work on each range of a product's rows on the thread that has them in its cache. */
public interface RowOperator extends Operator {
    /** Sets y to the product with x, and runs the task on each range of y once that is complete. */
    void apply(double[] x, double[] y, Workers.RangeTask then);

    @Override
    default void apply(double[] x, double[] y) {
        apply(x, y, (_, _) -> {});
    }
}
