package org.nestwork.paper;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nestwork.eigen.Solvers;
import org.nestwork.eigen.spi.DenseSolver;
import org.nestwork.equitable.ProjectionError;
import org.nestwork.graph.Partition;
import org.nestwork.kmeans.KMeans;
import org.nestwork.kmeans.Points;
import org.nestwork.parallel.Workers;

/** One way to merge k groups into r for each r, with its mean projection error. Entry r - 1 is for r groups. */
record Candidates(Partition[] partitions, double[] errors) {
    private static final int LEAST_SAMPLES = 20;
    private static final int MAX_SAMPLES = 400;
    private static final int MAX_RESTARTS = 10;

    /** Algorithm 3: partitions from the affinity matrix's eigenvectors, scored on those of perturbed copies. */
    static Candidates identify(double[][] affinity, Solvers solvers, SplittableRandom random) {
        int k = affinity.length;
        Partition[] partitions = partitions(walkVectors(affinity, solvers.dense()), random, solvers.workers());
        Perturbation perturbation = new Perturbation(affinity, solvers.dense());
        double[] errors = new double[k];
        // A short curve is cheap to sample, and has too few points to average out the noise of 20 samples.
        int samples = Math.clamp(30_000 / (k * k), LEAST_SAMPLES, MAX_SAMPLES);
        for (int sample = 0; sample < samples; sample++) {
            double[][] vectors = walkVectors(perturbation.draw(random), solvers.dense());
            solvers.workers().forRanges(k, 32, (from, to) -> {
                for (int i = from; i < to; i++) {
                    errors[i] += ProjectionError.of(partitions[i], Arrays.copyOf(vectors, i + 1)) / samples;
                }
            });
        }
        return new Candidates(partitions, errors);
    }

    Partition partition(int groups) {
        return partitions[groups - 1];
    }

    private static Partition[] partitions(double[][] vectors, SplittableRandom random, Workers workers) {
        int k = vectors.length;
        int restarts = Math.clamp(1000 / k, 1, MAX_RESTARTS);
        long[] seeds = random.longs(k).toArray();
        Partition[] partitions = new Partition[k];
        workers.forEach(k, i -> {
            Points rows = Points.unitRows(Arrays.copyOf(vectors, i + 1));
            partitions[i] =
                    Partition.of(KMeans.cluster(rows, i + 1, restarts, new SplittableRandom(seeds[i]), workers));
        });
        return partitions;
    }

    /** The eigenvectors of the uniform random walk W = I - L/dmax, by falling size of the eigenvalue. */
    private static double[][] walkVectors(double[][] affinity, DenseSolver dense) {
        int k = affinity.length;
        double[] degrees = Arrays.stream(affinity)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        double largest =
                Math.max(Double.MIN_NORMAL, Arrays.stream(degrees).max().orElseThrow());
        double[][] walk = new double[k][k];
        for (int a = 0; a < k; a++) {
            for (int b = 0; b < k; b++) {
                // The 1/k lifts the constant vector, so that it comes first even where the walk is not connected.
                walk[a][b] = affinity[a][b] / largest + (a == b ? 1 - degrees[a] / largest : 0) + 1.0 / k;
            }
        }
        return dense.decompose(walk).descendingBy(Math::abs).vectors();
    }
}
