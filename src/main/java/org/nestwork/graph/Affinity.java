package org.nestwork.graph;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.groups.Links;

/**
 * How densely the groups of a partition are linked: an immutable matrix, stored sparsely so that thousands of groups
 * cost little. It is symmetric unless the graph is directed; then a row's group points to a column's. In a signed graph
 * its entries can be negative.
 */
public final class Affinity {
    private final int[] sizes;
    private final Links positive;

    /** Null unless the graph is signed. Modularity needs the two signs apart. */
    private final @Nullable Links negative;

    Affinity(Partition partition, Links positive, @Nullable Links negative) {
        sizes = partition.sizes();
        this.positive = positive;
        this.negative = negative;
    }

    /**
     * {@return the affinities between the groups of a graph, in time linear in its edges}
     *
     * @param graph any graph
     * @param partition a partition of its nodes
     */
    public static Affinity of(Graph graph, Partition partition) {
        if (graph.nodeCount() != partition.nodeCount()) {
            throw new IllegalArgumentException(
                    "The graph has " + graph.nodeCount() + " nodes, but the partition has " + partition.nodeCount());
        }
        int[] groups = partition.toArray();
        int count = partition.groupCount();
        return new Affinity(
                partition, ofSign(graph, groups, count, 1), graph.isSigned() ? ofSign(graph, groups, count, -1) : null);
    }

    /**
     * {@return the affinities of an undirected, unsigned graph, from the total weights that a stored result holds}
     *
     * @param partition the groups
     * @param first one group of each linked pair; a pair is listed once
     * @param second the other group, which may be the same
     * @param weights the value of {@link #weight} for each pair
     */
    public static Affinity of(Partition partition, int[] first, int[] second, double[] weights) {
        return of(partition, false, first, second, weights, null);
    }

    /**
     * {@return the affinities of any kind of graph, from the total weights that a stored result holds}
     *
     * @param partition the groups
     * @param directed whether each pair leads from its first group to its second; if not, a pair is listed once
     * @param first one group of each linked pair
     * @param second the other group, which may be the same
     * @param positive the value of {@link #positiveWeight} for each pair
     * @param negative the value of {@link #negativeWeight} for each pair, or null if the graph is not signed
     */
    public static Affinity of(
            Partition partition,
            boolean directed,
            int[] first,
            int[] second,
            double[] positive,
            double @Nullable [] negative) {
        if (first.length != second.length
                || first.length != positive.length
                || (negative != null && first.length != negative.length)) {
            throw new IllegalArgumentException("The arrays of linked pairs differ in length");
        }
        int count = partition.groupCount();
        for (int pair = 0; pair < first.length; pair++) {
            double against = negative == null ? 0 : negative[pair];
            if (Math.min(first[pair], second[pair]) < 0
                    || Math.max(first[pair], second[pair]) >= count
                    || !(positive[pair] >= 0 && against >= 0 && positive[pair] + against > 0)) {
                throw new IllegalArgumentException("The groups " + first[pair] + " and " + second[pair] + " of "
                        + count + " cannot be linked with weight " + positive[pair]
                        + (negative == null ? "" : " and negative weight " + against));
            }
        }
        return new Affinity(
                partition,
                ofPairs(count, directed, first, second, positive),
                negative == null ? null : ofPairs(count, directed, first, second, negative));
    }

    /** The sizes of the weights that have this sign, 1 or -1. */
    private static Links ofSign(Graph graph, int[] groups, int count, int sign) {
        if (!graph.isDirected() && !graph.isSigned()) {
            return Links.of(count, false, groups, (row, node) -> graph.addEdgesTo(row, node, groups));
        }
        return Links.of(count, graph.isDirected(), groups, (row, node) -> {
            for (int i = 0; i < graph.degree(node); i++) {
                double weight = sign * graph.outWeight(node, i);
                if (weight > 0) {
                    row.add(groups[graph.neighbor(node, i)], 1, weight);
                }
            }
        });
    }

    /** Without direction, each listed pair also fills its mirror image. */
    private static Links ofPairs(int count, boolean directed, int[] first, int[] second, double[] weights) {
        int[] ends = new int[2 * first.length];
        Arrays.setAll(ends, end -> (end % 2 == 0 ? first : second)[end / 2]);
        return Links.of(count, directed, ends, (row, end) -> {
            if (weights[end / 2] > 0 && (end % 2 == 0 || (!directed && ends[end] != ends[end - 1]))) {
                row.add(ends[end ^ 1], 1, weights[end / 2]);
            }
        });
    }

    /**
     * {@return the affinities of a coarser partition, without another pass over the edges}
     *
     * @param finer the partition that these affinities belong to
     * @param coarser a partition in which it is nested
     */
    public Affinity merge(Partition finer, Partition coarser) {
        if (finer.groupCount() != groupCount() || !finer.isNestedIn(coarser)) {
            throw new IllegalArgumentException("The " + groupCount() + " groups are not nested in " + coarser);
        }
        int[] parents = Buckets.parents(finer.toArray(), coarser.toArray());
        int count = coarser.groupCount();
        return new Affinity(
                coarser, positive.merged(parents, count), negative == null ? null : negative.merged(parents, count));
    }

    double[] volumes() {
        return positive.volumes();
    }

    /** {@return whether the graph is directed, so that the matrix need not be symmetric} */
    public boolean isDirected() {
        return positive.directed();
    }

    /** {@return whether the graph is signed, so that entries can be negative} */
    public boolean isSigned() {
        return negative != null;
    }

    /** {@return the number of rows, and of columns} */
    public int groupCount() {
        return sizes.length;
    }

    /**
     * {@return the share of possible edges that are present, or with weights their mean weight} Inside a group of n
     * nodes there are n(n-1)/2 possible edges, or n(n-1) directed ones, and a group of one node has affinity 0 with itself.
     *
     * @param first a group number
     * @param second a group number
     */
    public double get(int first, int second) {
        double pairs = (double) sizes[first] * (first == second ? sizes[second] - 1 : sizes[second]);
        return pairs == 0 ? 0 : weight(first, second) / pairs;
    }

    /**
     * {@return the number or total weight of the edges between two groups} A row adds up to the group's total degree,
     * so an undirected edge inside a group counts twice. A directed edge counts once, and only if it leads from the
     * first group to the second. Negative weights cancel positive ones.
     *
     * @param first a group number
     * @param second a group number
     */
    public double weight(int first, int second) {
        return positiveWeight(first, second) - negativeWeight(first, second);
    }

    /**
     * {@return the part of {@link #weight} that comes from positive edges}
     *
     * @param first a group number
     * @param second a group number
     */
    public double positiveWeight(int first, int second) {
        return positive.get(first, second);
    }

    /**
     * {@return what negative edges take from {@link #weight}, which is 0 or more}
     *
     * @param first a group number
     * @param second a group number
     */
    public double negativeWeight(int first, int second) {
        return negative == null ? 0 : negative.get(first, second);
    }

    /**
     * {@return the groups that share an edge with a group, or that it points to if directed, in ascending order}
     *
     * @param group a group number
     */
    public int[] linkedGroups(int group) {
        return negative == null
                ? positive.others()[group].clone()
                : IntStream.concat(Arrays.stream(positive.others()[group]), Arrays.stream(negative.others()[group]))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /**
     * {@return Newman's modularity of the partition, or 0 without edges} That is the share of the weight that lies
     * inside groups, less the share that their degrees alone would put there. It is NaN if a {@link #weight} overflows.
     *
     * <p>For a directed graph it is Leicht and Newman's, which pairs out-degrees with in-degrees. For a signed one it is
     * Gómez, Jensen and Arenas's: that of the positive edges less that of the negative, each by its share of all weight.
     */
    public double modularity() {
        if (negative == null || negative.largest() == 0) {
            return positive.modularity();
        }
        double unit = Math.max(positive.largest(), negative.largest());
        double plus = positive.total(unit);
        double minus = negative.total(unit);
        return (plus * positive.modularity() - minus * negative.modularity()) / (plus + minus);
    }

    /** {@return every value of {@link #get} as a new dense matrix} */
    public double[][] toArray() {
        double[][] matrix = new double[sizes.length][sizes.length];
        for (int group = 0; group < sizes.length; group++) {
            for (int other : linkedGroups(group)) {
                matrix[group][other] = get(group, other);
            }
        }
        return matrix;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Affinity that
                && Arrays.equals(sizes, that.sizes)
                && positive.equals(that.positive)
                && Objects.equals(negative, that.negative);
    }

    @Override
    public int hashCode() {
        return Objects.hash(positive, negative);
    }

    @Override
    public String toString() {
        return "Affinity[" + groupCount() + " groups]";
    }
}
