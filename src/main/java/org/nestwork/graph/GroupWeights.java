package org.nestwork.graph;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.Tally;

/** The total weight of the edges of one sign between groups, as a sparse square matrix of positive entries. */
final class GroupWeights {
    /** Adds the weights of one item, such as a node, to the row of the group that owns it. */
    interface Item {
        void addTo(int item, Tally row);
    }

    private final boolean directed;
    private final int[][] linked;
    private final double[][] weights;

    /** Builds each group's row from the items that the group owns. */
    GroupWeights(int count, boolean directed, int[] owners, Item items) {
        this.directed = directed;
        linked = new int[count][];
        weights = new double[count][];
        int[][] owned = Buckets.of(owners, count);
        Tally row = new Tally(count);
        for (int group = 0; group < count; group++) {
            for (int item : owned[group]) {
                items.addTo(item, row);
            }
            setRow(group, row);
            row.clear();
        }
    }

    private void setRow(int group, Tally row) {
        int[] others = row.sortedGroups();
        linked[group] = others;
        weights[group] = new double[others.length];
        // Copying the earlier row's sum keeps an undirected matrix symmetric to the last bit.
        Arrays.setAll(
                weights[group], i -> !directed && others[i] < group ? get(others[i], group) : row.weight(others[i]));
    }

    /** The sizes of the weights that have this sign, 1 or -1. */
    static GroupWeights of(Graph graph, int[] groups, int count, int sign) {
        if (!graph.isDirected() && !graph.isSigned()) {
            return new GroupWeights(count, false, groups, (node, row) -> graph.addEdgesTo(row, node, groups));
        }
        return new GroupWeights(count, graph.isDirected(), groups, (node, row) -> {
            for (int i = 0; i < graph.degree(node); i++) {
                double weight = sign * graph.outWeight(node, i);
                if (weight > 0) {
                    row.add(groups[graph.neighbor(node, i)], 1, weight);
                }
            }
        });
    }

    /** Without direction, each listed pair also fills its mirror image. */
    static GroupWeights ofPairs(int count, boolean directed, int[] first, int[] second, double[] weights) {
        int[] ends = new int[2 * first.length];
        Arrays.setAll(ends, end -> (end % 2 == 0 ? first : second)[end / 2]);
        return new GroupWeights(count, directed, ends, (end, row) -> {
            if (weights[end / 2] > 0 && (end % 2 == 0 || (!directed && ends[end] != ends[end - 1]))) {
                row.add(ends[end ^ 1], 1, weights[end / 2]);
            }
        });
    }

    GroupWeights merge(int[] parents, int count) {
        return new GroupWeights(count, directed, parents, (group, row) -> {
            for (int i = 0; i < linked[group].length; i++) {
                row.add(parents[linked[group][i]], 1, weights[group][i]);
            }
        });
    }

    boolean isDirected() {
        return directed;
    }

    double get(int first, int second) {
        int position = Arrays.binarySearch(linked[first], Objects.checkIndex(second, linked.length));
        return position < 0 ? 0 : weights[first][position];
    }

    int[] linked(int group) {
        return linked[group].clone();
    }

    double largest() {
        return Arrays.stream(weights).flatMapToDouble(Arrays::stream).max().orElse(0);
    }

    double total(double unit) {
        return Arrays.stream(weights)
                .flatMapToDouble(Arrays::stream)
                .map(weight -> weight / unit)
                .sum();
    }

    /** The share of the weight inside groups, less the share that their out- and in-degrees alone would put there. */
    double modularity() {
        // Dividing by the largest weight keeps the sums finite.
        double unit = largest();
        if (unit == 0) {
            return 0;
        }
        double[] out = Arrays.stream(weights)
                .mapToDouble(
                        row -> Arrays.stream(row).map(weight -> weight / unit).sum())
                .toArray();
        double[] in = directed ? columnSums(unit) : out;
        double total = 0;
        double inside = 0;
        double products = 0;
        for (int group = 0; group < out.length; group++) {
            total += out[group];
            inside += get(group, group) / unit;
            products += out[group] * in[group];
        }
        return inside / total - products / (total * total);
    }

    private double[] columnSums(double unit) {
        double[] sums = new double[linked.length];
        for (int group = 0; group < sums.length; group++) {
            for (int i = 0; i < linked[group].length; i++) {
                sums[linked[group][i]] += weights[group][i] / unit;
            }
        }
        return sums;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupWeights that
                && directed == that.directed
                && Arrays.deepEquals(linked, that.linked)
                && Arrays.deepEquals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(weights);
    }
}
