package org.nestwork.equitable;

import java.util.Arrays;
import org.nestwork.graph.Partition;

/** How far vectors are from being constant on each group, and how far random ones would be. */
public final class ProjectionError {
    private ProjectionError() {}

    /**
     * {@return ‖(I - H H⁺) V‖², which is also the k-means objective of the rows of V}
     *
     * @param partition the groups, H
     * @param vectors the columns of V, each with an entry for every node
     */
    public static double of(Partition partition, double[]... vectors) {
        double[] sums = new double[partition.groupCount()];
        double error = 0;
        for (double[] vector : vectors) {
            if (vector.length != partition.nodeCount()) {
                throw new IllegalArgumentException(
                        "A vector has " + vector.length + " entries for " + partition.nodeCount() + " nodes");
            }
            Arrays.fill(sums, 0);
            for (int node = 0; node < vector.length; node++) {
                sums[partition.groupOf(node)] += vector[node];
                error += vector[node] * vector[node];
            }
            for (int group = 0; group < sums.length; group++) {
                error -= sums[group] * sums[group] / partition.groupSize(group);
            }
        }
        return Math.max(0, error);
    }

    /**
     * {@return the expected error of k random orthonormal vectors, the first of them constant, on k groups} Without
     * levels that is (n - k)(k - 1)/(n - 1). The first κ vectors of a known level with κ groups are constant on them,
     * so the curve falls to 0 at each level and has the same shape between two.
     *
     * @param size the length n of the vectors
     * @param groups the count k, from 1 to n
     * @param levels the group counts of the known levels, from 1 to n, in any order
     */
    public static double expected(int size, int groups, int... levels) {
        int below = 1;
        int above = size;
        checkCount(groups, size);
        for (int level : levels) {
            checkCount(level, size);
            below = level <= groups ? Math.max(below, level) : below;
            above = level >= groups ? Math.min(above, level) : above;
        }
        return above == below ? 0 : (double) (above - groups) * (groups - below) / (above - below);
    }

    private static void checkCount(int groups, int size) {
        if (groups < 1 || groups > size) {
            throw new IllegalArgumentException(size + " nodes form 1 to " + size + " groups, not " + groups);
        }
    }
}
