package org.nestwork.equitable;

import java.util.Arrays;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Partition;

/**
 * A graph seen through a partition: one node for each group. Immutable. In a directed graph, row i of A holds the edges
 * that leave node i. In a signed one, A and the degrees keep their signs, so that the Laplacian's rows still add up to 0.
 */
public final class Quotient {
    private final Partition partition;
    private final Affinity affinity;

    private Quotient(Partition partition, Affinity affinity) {
        this.partition = partition;
        this.affinity = affinity;
    }

    /**
     * {@return the quotient, in time linear in the edges}
     *
     * @param graph any graph
     * @param partition a partition of its nodes
     */
    public static Quotient of(Graph graph, Partition partition) {
        return new Quotient(partition, Affinity.of(graph, partition));
    }

    /**
     * {@return the quotient by a coarser partition, without another pass over the edges}
     *
     * @param coarser a partition in which this one is nested
     */
    public Quotient coarsen(Partition coarser) {
        return new Quotient(coarser, affinity.merge(partition, coarser));
    }

    /** {@return the groups} */
    public Partition partition() {
        return partition;
    }

    /** {@return the affinity matrix Ω: the density of edges between each two groups} */
    public Affinity affinity() {
        return affinity;
    }

    /** {@return the aggregated graph HᵀA H, as a new dense matrix} An undirected edge inside a group counts twice. */
    public double[][] aggregated() {
        double[][] matrix = new double[partition.groupCount()][partition.groupCount()];
        for (int group = 0; group < matrix.length; group++) {
            for (int other : affinity.linkedGroups(group)) {
                matrix[group][other] = affinity.weight(group, other);
            }
        }
        return matrix;
    }

    /** {@return the quotient graph A^π = H⁺A H: the mean number of links from a node of the row's group} */
    public double[][] adjacency() {
        double[][] matrix = aggregated();
        for (int group = 0; group < matrix.length; group++) {
            for (int other = 0; other < matrix.length; other++) {
                matrix[group][other] /= partition.groupSize(group);
            }
        }
        return matrix;
    }

    /** {@return the quotient graph's Laplacian L^π = D^π - A^π, which ignores the edges inside groups} */
    public double[][] laplacian() {
        double[][] matrix = adjacency();
        for (int group = 0; group < matrix.length; group++) {
            double[] row = matrix[group];
            row[group] = 0;
            double degree = Arrays.stream(row).sum();
            Arrays.setAll(row, other -> 0 - row[other]);
            row[group] = degree;
        }
        return matrix;
    }

    /**
     * {@return H v, with an entry for each node} If the partition is externally equitable, this turns an eigenvector of
     * {@link #laplacian} into one of the graph's Laplacian.
     *
     * @param vector an entry for each group
     */
    public double[] lift(double... vector) {
        if (vector.length != partition.groupCount()) {
            throw new IllegalArgumentException(
                    "The vector has " + vector.length + " entries for " + partition.groupCount() + " groups");
        }
        return Arrays.stream(partition.toArray())
                .mapToDouble(group -> vector[group])
                .toArray();
    }
}
