package org.nestwork.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For a node in each group, the probability that one of its edges has a given end. An end is a direction, a sign and
 * the group that the edge reaches. Each group is lent one edge, spread as all edges are, so that nothing is impossible.
 */
public final class LinkOdds {
    public enum Way {
        EITHER,
        OUT,
        IN
    }

    public record End(Way way, boolean negative, int group) {}

    /** The groups that an end suggests are bounded, so that a placement's time does not grow with the level. */
    private static final int SUGGESTIONS = 16;

    /** What is known of one end: each group's weight to it, in edges of mean weight, and sums over the groups. */
    final class Column {
        private final Map<Integer, Double> weights = new HashMap<>();
        private double background;
        private double overall;
        private List<Integer> suggested = List.of();

        double probability(int group) {
            return (weights.getOrDefault(group, 0.0) + background) / (volumes[group] + 1);
        }

        /** The probability for a node whose group is not known. */
        double overall() {
            return overall;
        }

        /** The groups that most likely hold a node with such an edge. */
        List<Integer> suggested() {
            return suggested;
        }
    }

    private final Map<End, Column> columns = new LinkedHashMap<>();
    private final double[] volumes;
    private final double[] priors;

    /** The weight from one group to another. */
    public record Flow(int from, int to, double positive, double negative) {}

    /** The leftover is a group's number, or -1. */
    public LinkOdds(int[] groupSizes, int leftover, Stream<Flow> flows, boolean isDirected, int edgeCount) {
        volumes = new double[groupSizes.length];
        flows.forEachOrdered(flow -> {
            add(isDirected, flow.from, flow.to, false, flow.positive);
            add(isDirected, flow.from, flow.to, true, flow.negative);
        });
        double total = 2.0 * Math.max(1, edgeCount);
        scaleTo(total);
        priors = priors(groupSizes, leftover);
        double lent = IntStream.range(0, volumes.length)
                .mapToDouble(group -> priors[group] / (volumes[group] + 1))
                .sum();
        columns.values().forEach(column -> summarise(column, total, lent));
    }

    private void add(boolean directed, int from, int to, boolean negative, double weight) {
        if (weight == 0) {
            return;
        }
        add(from, new End(Way.EITHER, negative, to), weight);
        if (directed) {
            add(to, new End(Way.EITHER, negative, from), weight);
            add(from, new End(Way.OUT, negative, to), weight);
            add(to, new End(Way.IN, negative, from), weight);
        }
    }

    /** Sums that overflow are held at the largest double. */
    private void add(int group, End end, double weight) {
        columns.computeIfAbsent(end, unused -> new Column())
                .weights
                .compute(group, (unused, sum) -> Math.min(Double.MAX_VALUE, sum == null ? weight : sum + weight));
    }

    /** Makes the volumes add up to the number of edge ends, so that the unit of the weights does not matter. */
    private void scaleTo(double total) {
        double largest = columns.values().stream()
                .flatMap(column -> column.weights.values().stream())
                .reduce(Double.MIN_VALUE, Math::max);
        columns.forEach((end, column) -> {
            if (end.way() == Way.EITHER) {
                column.weights.forEach((group, weight) -> volumes[group] += weight / largest);
            }
        });
        double factor = total / Math.max(1, Arrays.stream(volumes).sum());
        Arrays.setAll(volumes, group -> volumes[group] * factor);
        columns.values().forEach(column -> column.weights.replaceAll((unused, weight) -> weight / largest * factor));
    }

    /** Each group's share of the nodes. Isolated nodes say nothing about a node with edges, so few of them count. */
    private double[] priors(int[] groupSizes, int leftover) {
        double[] sizes = new double[volumes.length];
        for (int group = 0; group < sizes.length; group++) {
            boolean isolated = volumes[group] == 0 || leftover == group;
            sizes[group] = Math.min(groupSizes[group], isolated ? volumes[group] + 1 : Double.MAX_VALUE);
        }
        double sum = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> size / sum).toArray();
    }

    private void summarise(Column column, double total, double lent) {
        double sum = column.weights.values().stream().reduce(0.0, Double::sum);
        column.background = Math.max(sum, 1) / total;
        column.overall = column.background * lent;
        column.weights.forEach((group, weight) -> column.overall += priors[group] * weight / (volumes[group] + 1));
        column.suggested = column.weights.keySet().stream()
                .sorted(Comparator.comparingDouble((Integer group) -> -priors[group] * column.probability(group)))
                .limit(SUGGESTIONS)
                .toList();
    }

    double prior(int group) {
        return priors[group];
    }

    /** One end of a new node's edges, and how many edges it counts for. */
    record Observed(Column column, double edges) {}

    /** Leaves out the ends that the graph never had, which favour no group. */
    List<Observed> observe(Map<End, Double> ends) {
        List<Observed> observed = new ArrayList<>();
        ends.forEach((end, edges) -> {
            Column column = columns.get(end);
            if (column != null && edges > 0) {
                observed.add(new Observed(column, edges));
            }
        });
        return observed;
    }

    int groupCount() {
        return volumes.length;
    }
}
