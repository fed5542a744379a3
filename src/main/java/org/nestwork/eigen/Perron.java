package org.nestwork.eigen;

import java.util.Arrays;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.parallel.Workers;

/**
 * An operator without negative entries, with its all-positive top eigenvector set aside. That vector is only
 * estimated, but by interlacing the rest reaches at least to the second eigenvalue, even where that equals the first.
 * So where the rest stays inside the bulk, there are no groups and no solve is needed.
 */
public record Perron(double value, Operator rest) {
    private static final int POWER_STEPS = 4;

    public static Perron of(Operator operator, Workers workers) {
        double[] vector = new double[operator.size()];
        double[] product = new double[vector.length];
        Arrays.fill(vector, 1 / Math.sqrt(vector.length));
        double value = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            operator.apply(vector, product);
            value = Vectors.normalize(product);
            // Averaging with the last step cancels the mirror image that a bipartite graph has.
            Vectors.add(1, product, vector);
            Vectors.normalize(vector);
        }
        return new Perron(value, Deflated.of(operator, new double[][] {vector}, workers));
    }
}
