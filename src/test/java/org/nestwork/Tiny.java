package org.nestwork;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nestwork.parallel.Workers;
import org.nestwork.sparse.Adjacency;

/** Graphs as dense matrices, small enough for brute force. A weight of 0 is no edge. */
public final class Tiny {
    /** One thread starts no pool, so there is nothing to close. */
    public static final Workers SERIAL = new Workers(1);

    private Tiny() {}

    /** Any weights are floats, so that every representation holds them exactly. */
    public static double[][] random(int nodes, double density, boolean weighted, SplittableRandom random) {
        double[][] matrix = new double[nodes][nodes];
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b < a; b++) {
                if (random.nextDouble() < density) {
                    matrix[a][b] = weighted ? (float) (0.01 + random.nextExponential()) : 1;
                    matrix[b][a] = matrix[a][b];
                }
            }
        }
        return matrix;
    }

    /** No group is empty. */
    public static int[] ids(int nodes, int groups, SplittableRandom random) {
        return IntStream.range(0, nodes)
                .map(node -> node < groups ? node : random.nextInt(groups))
                .toArray();
    }

    public static Adjacency adjacency(double[][] matrix, boolean weighted) {
        int[] offsets = new int[matrix.length + 1];
        int[] neighbors = new int[matrix.length * matrix.length];
        float[] weights = new float[neighbors.length];
        int size = 0;
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                if (matrix[a][b] > 0) {
                    neighbors[size] = b;
                    weights[size++] = (float) matrix[a][b];
                }
            }
            offsets[a + 1] = size;
        }
        return new Adjacency(offsets, Arrays.copyOf(neighbors, size), weighted ? Arrays.copyOf(weights, size) : null);
    }

    /** The weight between each two groups. An edge inside a group counts twice. */
    public static double[][] sums(double[][] matrix, int[] ids, int groups) {
        double[][] sums = new double[groups][groups];
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b < matrix.length; b++) {
                sums[ids[a]][ids[b]] += matrix[a][b];
            }
        }
        return sums;
    }

    /** As {@link #sums}, with every weight taken as 1. */
    public static double[][] counts(double[][] matrix, int[] ids, int groups) {
        double[][] ones = Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(Math::signum).toArray())
                .toArray(double[][]::new);
        return sums(ones, ids, groups);
    }

    public static double sum(double[] row) {
        return Arrays.stream(row).sum();
    }

    public static double sum(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Tiny::sum).sum();
    }

    public static int size(int[] ids, int group) {
        return (int) Arrays.stream(ids).filter(id -> id == group).count();
    }

    /** Newman's, as the sum over pairs of nodes. */
    public static double modularity(double[][] matrix, int[] ids) {
        double total = sum(matrix);
        double modularity = 0;
        for (int a = 0; a < ids.length; a++) {
            for (int b = 0; b < ids.length; b++) {
                modularity += ids[a] == ids[b] ? (matrix[a][b] - sum(matrix[a]) * sum(matrix[b]) / total) / total : 0;
            }
        }
        return modularity;
    }

    /** Every partition once, with its groups numbered in the order of their first nodes. */
    public static List<int[]> partitions(int nodes) {
        if (nodes == 0) {
            return List.of(new int[0]);
        }
        List<int[]> all = new ArrayList<>();
        for (int[] shorter : partitions(nodes - 1)) {
            for (int group = Arrays.stream(shorter).max().orElse(-1) + 1; group >= 0; group--) {
                int[] ids = Arrays.copyOf(shorter, nodes);
                ids[nodes - 1] = group;
                all.add(ids);
            }
        }
        return all;
    }
}
