package org.nestwork.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;

/**
 * How densely the groups of a partition are linked: an immutable symmetric matrix, stored sparsely so that thousands
 * of groups cost little.
 */
public final class Affinity {
    private final int[] sizes;
    private final int[][] linked;
    private final double[][] weights;

    private Affinity(int[] sizes, int[][] linked, double[][] weights) {
        this.sizes = sizes;
        this.linked = linked;
        this.weights = weights;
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
        return sum(partition, groups, (node, row) -> graph.addEdgesTo(row, node, groups));
    }

    /**
     * {@return the affinities with the given total edge weights, as a stored result holds them}
     *
     * @param partition the groups
     * @param first one group of each linked pair; a pair is listed once
     * @param second the other group, which may be the same
     * @param weights the value of {@link #weight} for each pair
     */
    public static Affinity of(Partition partition, int[] first, int[] second, double[] weights) {
        if (first.length != second.length || first.length != weights.length) {
            throw new IllegalArgumentException("The arrays of linked pairs differ in length");
        }
        int[] owners = new int[2 * first.length];
        for (int pair = 0; pair < first.length; pair++) {
            if (Math.min(first[pair], second[pair]) < 0
                    || Math.max(first[pair], second[pair]) >= partition.groupCount()
                    || !(weights[pair] > 0)) {
                throw new IllegalArgumentException("The groups " + first[pair] + " and " + second[pair] + " of "
                        + partition.groupCount() + " cannot be linked with weight " + weights[pair]);
            }
            owners[2 * pair] = first[pair];
            owners[2 * pair + 1] = second[pair];
        }
        return sum(partition, owners, (end, row) -> {
            if (end % 2 == 0 || owners[end] != owners[end - 1]) {
                row.add(owners[end ^ 1], 1, weights[end / 2]);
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
        int[] parents = new int[groupCount()];
        for (int node = 0; node < finer.nodeCount(); node++) {
            parents[finer.groupOf(node)] = coarser.groupOf(node);
        }
        return sum(coarser, parents, (group, row) -> {
            for (int i = 0; i < linked[group].length; i++) {
                row.add(parents[linked[group][i]], 1, weights[group][i]);
            }
        });
    }

    private interface Item {
        void addTo(int item, Tally row);
    }

    /** Builds each group's row from the items that the group owns. */
    private static Affinity sum(Partition partition, int[] owners, Item items) {
        int count = partition.groupCount();
        int[][] owned = Buckets.of(owners, count);
        Affinity affinity = new Affinity(new int[count], new int[count][], new double[count][]);
        Tally row = new Tally(count);
        for (int group = 0; group < count; group++) {
            for (int item : owned[group]) {
                items.addTo(item, row);
            }
            affinity.sizes[group] = partition.groupSize(group);
            affinity.setRow(group, row);
            row.clear();
        }
        return affinity;
    }

    private void setRow(int group, Tally row) {
        int[] others = row.sortedGroups();
        linked[group] = others;
        weights[group] = new double[others.length];
        // Copying the earlier row's sum keeps the matrix symmetric to the last bit.
        Arrays.setAll(weights[group], i -> others[i] < group ? weight(others[i], group) : row.weight(others[i]));
    }

    /** {@return the number of rows, and of columns} */
    public int groupCount() {
        return sizes.length;
    }

    /**
     * {@return the share of possible edges that are present, or with weights their mean weight} Inside a group of n
     * nodes there are n(n-1)/2 possible edges, and a group of one node has affinity 0 with itself.
     *
     * @param first a group number
     * @param second a group number
     */
    public double get(int first, int second) {
        double pairs = (double) sizes[first] * (first == second ? sizes[second] - 1 : sizes[second]);
        return pairs == 0 ? 0 : weight(first, second) / pairs;
    }

    /**
     * {@return the number or total weight of the edges between two groups} An edge inside a group counts twice, so
     * that a row adds up to the group's total degree.
     *
     * @param first a group number
     * @param second a group number
     */
    public double weight(int first, int second) {
        int position = Arrays.binarySearch(linked[first], Objects.checkIndex(second, sizes.length));
        return position < 0 ? 0 : weights[first][position];
    }

    /**
     * {@return the groups that share an edge with a group, in ascending order}
     *
     * @param group a group number
     */
    public int[] linkedGroups(int group) {
        return linked[group].clone();
    }

    /**
     * {@return Newman's modularity of the partition, or 0 without edges} That is the share of the weight that lies
     * inside groups, less the share that their degrees alone would put there. It is NaN if a {@link #weight} overflows.
     */
    public double modularity() {
        // Dividing by the largest weight keeps the sums finite.
        double unit =
                Arrays.stream(weights).flatMapToDouble(Arrays::stream).max().orElse(0);
        if (unit == 0) {
            return 0;
        }
        double total = 0;
        double inside = 0;
        double squares = 0;
        for (int group = 0; group < sizes.length; group++) {
            double degree =
                    Arrays.stream(weights[group]).map(weight -> weight / unit).sum();
            total += degree;
            inside += weight(group, group) / unit;
            squares += degree * degree;
        }
        return inside / total - squares / (total * total);
    }

    /** {@return every value of {@link #get} as a new dense matrix} */
    public double[][] toArray() {
        double[][] matrix = new double[sizes.length][sizes.length];
        for (int group = 0; group < sizes.length; group++) {
            for (int other : linked[group]) {
                matrix[group][other] = get(group, other);
            }
        }
        return matrix;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Affinity that
                && Arrays.equals(sizes, that.sizes)
                && Arrays.deepEquals(linked, that.linked)
                && Arrays.deepEquals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(weights);
    }

    @Override
    public String toString() {
        return "Affinity[" + groupCount() + " groups]";
    }
}
