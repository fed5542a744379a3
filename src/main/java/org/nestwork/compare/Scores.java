package org.nestwork.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.graph.Partition;

/**
 * How well found levels match true ones, as in Schaub, Li and Peel, Phys. Rev. E 107, 054305 (2023): an immutable
 * matrix of adjusted mutual information, with its precision and recall.
 */
public final class Scores {
    private final double[][] matrix;

    private Scores(double[][] matrix) {
        this.matrix = matrix;
    }

    /**
     * {@return the scores of each found level against each true level}
     *
     * @param found at least one partition
     * @param truth at least one partition of the same nodes
     */
    public static Scores of(List<Partition> found, List<Partition> truth) {
        if (found.isEmpty() || truth.isEmpty()) {
            throw new IllegalArgumentException("Each side of a comparison needs at least one level");
        }
        return new Scores(truth.stream()
                .map(row ->
                        found.stream().mapToDouble(column -> ami(row, column)).toArray())
                .toArray(double[][]::new));
    }

    /**
     * {@return the adjusted mutual information: 1 for equal partitions, and about 0 for unrelated ones} This is the
     * score of Vinh, Epps and Bailey, JMLR 11 (2010), with the arithmetic mean of the entropies and the exact
     * expectation over all permutations of the nodes.
     *
     * @param first a partition
     * @param second a partition of the same nodes
     */
    public static double ami(Partition first, Partition second) {
        if (first.nodeCount() != second.nodeCount()) {
            throw new IllegalArgumentException(
                    "Partitions of " + first.nodeCount() + " and " + second.nodeCount() + " nodes cannot be compared");
        }
        if (first.equals(second)) {
            return 1;
        }
        double expected = Information.expectedMutual(first, second);
        double meanEntropy = (Information.entropy(first) + Information.entropy(second)) / 2;
        return (Information.mutual(first, second) - expected) / (meanEntropy - expected);
    }

    /** {@return a new matrix with a row for each true level and a column for each found level} */
    public double[][] matrix() {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** {@return the mean, over the found levels, of the best score against a true level} */
    public double precision() {
        return IntStream.range(0, matrix[0].length)
                .mapToDouble(column -> Arrays.stream(matrix)
                        .mapToDouble(row -> row[column])
                        .max()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    /** {@return the mean, over the true levels, of the best score against a found level} */
    public double recall() {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Arrays.stream(row).max().orElseThrow())
                .average()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return "Scores[precision " + precision() + ", recall " + recall() + "]";
    }
}
