package org.nestwork.eigen;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.nestwork.eigen.pure.Vectors;
import org.nestwork.eigen.spi.Operator;
import org.nestwork.parallel.Workers;

/**
 * A sketch of an operator without negative entries, with its all-positive top eigenvector set aside. That vector is
 * only estimated, but by interlacing the rest reaches at least to the second eigenvalue, even where that equals the
 * first. So where the rest stays inside the bulk, there are no groups and no solve is needed.
 */
public record PerronProbe(double top, Probe rest) {
    private static final int POWER_STEPS = 4;

    public static PerronProbe of(Operator operator, int steps, RandomGenerator random, Workers workers) {
        double[] vector = new double[operator.size()];
        double[] product = new double[vector.length];
        Arrays.fill(vector, 1 / Math.sqrt(vector.length));
        double top = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            operator.apply(vector, product);
            top = Vectors.normalize(product);
            // Averaging with the last step cancels the mirror image that a bipartite graph has.
            Vectors.add(1, product, vector);
            Vectors.normalize(vector);
        }
        return new PerronProbe(top, Probe.of(Deflated.of(operator, new double[][] {vector}, workers), steps, random));
    }

    public Probe whole() {
        double[] nodes = new double[rest.nodes().length + 1];
        double[] weights = new double[nodes.length];
        nodes[0] = Math.max(top, rest.highest());
        weights[0] = 1;
        System.arraycopy(rest.nodes(), 0, nodes, 1, nodes.length - 1);
        System.arraycopy(rest.weights(), 0, weights, 1, nodes.length - 1);
        return new Probe(nodes, weights);
    }
}
