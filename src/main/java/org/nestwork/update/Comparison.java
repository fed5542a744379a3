package org.nestwork.update;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.parallel.Workers;
import org.nestwork.search.Rung;

/**
 * A graph beside the result for its earlier state.
 *
 * @param origins each node's number in the earlier result, or -1 for a new one
 * @param changes about how many of each node's edges have come or gone; without earlier sketches, only new nodes have any
 */
public record Comparison(
        Hierarchy previous, Graph graph, int[] origins, double[] changes, Sketches sketches, boolean isSketched) {
    /** Past this share of changed edges, slow changes may add up to new groups, which only a full detection finds. */
    private static final double MOST_DRIFT = 0.1;

    /** New nodes may be a group that grows one by one. So few cannot move a score by much, even if all are misplaced. */
    private static final double MOST_PLACED = 0.003;

    /** A node is upset if it has so many changed edges, and so many times its share of all changes more. */
    private static final double UPSET = 3;

    /** A group whose inside weight has changed by this share, against the whole graph's, may be another group now. */
    private static final double MOST_SHIFT = 0.2;

    public static Comparison of(Hierarchy previous, Graph graph, Workers workers) {
        int[] origins = graph.labels().equals(previous.labels())
                ? IntStream.range(0, graph.nodeCount()).toArray()
                : graph.labels().stream().mapToInt(previous.labels()::indexOf).toArray();
        long[] now = Sketches.of(graph, workers).nodes();
        Optional<Sketches> before = Sketches.in(previous);
        double[] changes = new double[origins.length];
        Arrays.setAll(
                changes,
                node -> origins[node] < 0
                        ? graph.degree(node)
                        : before.isPresent()
                                ? Sketches.changedEdges(before.get().nodes()[origins[node]], now[node])
                                : 0);
        double drift = before.map(Sketches::drift).orElse(0.0)
                + rate(changes, previous, graph)
                + MOST_DRIFT
                        / MOST_PLACED
                        * Arrays.stream(origins).filter(origin -> origin < 0).count()
                        / origins.length;
        return new Comparison(previous, graph, origins, changes, new Sketches(now, drift), before.isPresent());
    }

    private static double rate(double[] changes, Hierarchy previous, Graph graph) {
        double edges = Math.max(Arrays.stream(changes).sum() / 2, Math.abs(graph.edgeCount() - previous.edgeCount()));
        return edges / Math.max(1, graph.edgeCount());
    }

    public int sharedNodes() {
        return (int) Arrays.stream(origins).filter(origin -> origin >= 0).count();
    }

    /** For each earlier level, the chance that two ends of today's edges are in the same one of its groups. */
    public List<Double> earlierScales() {
        return previous.levels().stream()
                .filter(level -> level.groupCount() > 1 && 2 * sharedNodes() > origins.length)
                .map(level -> {
                    double[] volumes = new double[level.groupCount()];
                    IntStream.range(0, origins.length)
                            .filter(node -> origins[node] >= 0)
                            .forEach(node -> volumes[level.groupOf(origins[node])] += graph.degree(node));
                    return Rung.scaleOf(volumes);
                })
                .toList();
    }

    /** The earlier group of each node, or -1. */
    int[] carried(Partition earlier) {
        return Arrays.stream(origins)
                .map(origin -> origin < 0 ? -1 : earlier.groupOf(origin))
                .toArray();
    }

    /** Whether the nodes are the same, and so are their neighbours and the weights between the finest groups. */
    boolean isUnchanged() {
        if (origins.length != previous.nodeCount()
                || graph.edgeCount() != previous.edgeCount()
                || Arrays.stream(origins).anyMatch(origin -> origin < 0)
                || Arrays.stream(changes).anyMatch(change -> change > 0)) {
            return false;
        }
        Level first = previous.levels().getFirst();
        int[] ids = carried(first.partition());
        Partition partition = Partition.of(ids);
        int[] numbers = Buckets.parents(ids, partition.toArray());
        Affinity now = Affinity.of(graph, partition);
        return IntStream.range(0, numbers.length)
                .allMatch(a -> Arrays.stream(first.affinity().linkedGroups(a))
                        .allMatch(b -> Math.abs(now.weight(numbers[a], numbers[b])
                                        - first.affinity().weight(a, b))
                                <= 1e-9 * Math.abs(first.affinity().weight(a, b))));
    }

    /**
     * Whether the changes may be more than noise. Where a group appears or splits, the nodes that changed far more than
     * the others are linked among themselves: they have a part with more edges than nodes.
     */
    boolean needsDetection() {
        if (!(sketches.drift() <= MOST_DRIFT)) {
            return true;
        }
        double rate = rate(changes, previous, graph);
        boolean[] upset = new boolean[origins.length];
        for (int node = 0; node < upset.length; node++) {
            upset[node] = origins[node] < 0 || changes[node] >= UPSET * (1 + rate * graph.degree(node));
        }
        int[] nodes =
                IntStream.range(0, upset.length).filter(node -> upset[node]).toArray();
        DisjointSets parts = new DisjointSets(upset.length);
        int[] ends = new int[upset.length];
        for (int node : nodes) {
            for (int i = 0; i < graph.degree(node); i++) {
                if (upset[graph.neighbor(node, i)]) {
                    parts.union(node, graph.neighbor(node, i));
                    ends[node]++;
                }
            }
        }
        int[] surplus = new int[upset.length];
        for (int node : nodes) {
            surplus[parts.find(node)] += ends[node] - 2;
        }
        return Arrays.stream(surplus).anyMatch(extra -> extra > 2);
    }

    /** For the changes that sketches do not show: those of weights, and any since a result that has no sketches. */
    boolean hasShifted(Level earlier, Affinity now, int[] earlierGroups) {
        if (isSketched && !graph.isWeighted()) {
            return false;
        }
        double[] before = Arrays.stream(earlierGroups)
                .mapToDouble(group -> Math.abs(earlier.affinity().weight(group, group)))
                .toArray();
        double[] after = IntStream.range(0, before.length)
                .mapToDouble(group -> Math.abs(now.weight(group, group)))
                .toArray();
        double total = Arrays.stream(before).sum();
        double growth = Arrays.stream(after).sum() / total;
        // One edge more or less moves a small group's weight a lot, so the change must also matter to the mean group.
        return IntStream.range(0, before.length)
                .anyMatch(group -> Math.abs(after[group] / growth - before[group])
                        > MOST_SHIFT * Math.max(before[group], total / before.length));
    }
}
