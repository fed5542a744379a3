package org.nestwork.paper;

import java.util.random.RandomGenerator;
import org.nestwork.eigen.spi.DenseSolver;

/** Adds symmetric Gaussian noise to an affinity matrix, scaled to a fixed share of its spectral norm. */
final class Perturbation {
    /** At this size, levels survive about as often as under the authors' Beta noise of 0.02. */
    private static final double SHARE = 0.015;

    private final double[][] affinity;
    private final DenseSolver dense;
    private final double size;

    Perturbation(double[][] affinity, DenseSolver dense) {
        this.affinity = affinity;
        this.dense = dense;
        size = SHARE * spectralNorm(affinity);
    }

    double[][] draw(RandomGenerator random) {
        int k = affinity.length;
        double[][] noise = new double[k][k];
        for (int a = 0; a < k; a++) {
            for (int b = 0; b <= a; b++) {
                noise[a][b] = random.nextGaussian();
                noise[b][a] = noise[a][b];
            }
        }
        double scale = size / spectralNorm(noise);
        for (int a = 0; a < k; a++) {
            for (int b = 0; b < k; b++) {
                noise[a][b] = affinity[a][b] + scale * noise[a][b];
            }
        }
        return noise;
    }

    private double spectralNorm(double[][] symmetric) {
        double[] values = dense.decompose(symmetric).values();
        return Math.max(values[0], -values[values.length - 1]);
    }
}
