package org.nestwork.update;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Affinity;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.graph.internal.Internals;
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

    /** Nodes that may be forming a new group count as misplaced. So few cannot move a score by much. */
    private static final double MOST_MISPLACED = 0.003;

    /** The count of misplaced nodes may be too low by this, times the root of the number placed. That matters in a small graph. */
    private static final double DOUBT = 0.75;

    /** The members of a group that forms link to each other at least so many times as often as by chance. */
    private static final double CLOSE = 3;

    /** A node is upset if it has so many changed edges, and so many times its share of all changes more. */
    private static final double UPSET = 3;

    /** A group whose inside weight has changed by this share, against the whole graph's, may be another group now. */
    private static final double MOST_SHIFT = 0.2;

    public static Comparison of(Hierarchy previous, Graph graph, Workers workers) {
        int[] origins = Internals.get().positions(graph.labels(), previous.labels());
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
        double drift = before.map(Sketches::drift).orElse(0.0) + rate(changes, previous, graph);
        BitSet placedBefore = before.map(Sketches::placed).orElseGet(BitSet::new);
        BitSet placed = new BitSet();
        for (int node = 0; node < origins.length; node++) {
            if (origins[node] < 0 || placedBefore.get(origins[node])) {
                placed.set(node);
            }
        }
        return new Comparison(previous, graph, origins, changes, new Sketches(now, drift, placed), before.isPresent());
    }

    private static double rate(double[] changes, Hierarchy previous, Graph graph) {
        double edges = Math.max(Buckets.sum(changes) / 2, Math.abs(graph.edgeCount() - previous.edgeCount()));
        return edges / Math.max(1, graph.edgeCount());
    }

    int mainIndex() {
        return previous.levels().indexOf(previous.mainLevel());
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

    /** The sketches for the next update, with so many more nodes misplaced. Empty where only a full detection will do. */
    Optional<Sketches> drifted(double misplaced) {
        double drift = sketches.drift() + MOST_DRIFT * misplaced / (MOST_MISPLACED * origins.length);
        double unseen = DOUBT * Math.sqrt(sketches.placed().cardinality());
        return drift <= MOST_DRIFT && misplaced + unseen <= MOST_MISPLACED * origins.length
                ? Optional.of(new Sketches(sketches.nodes(), drift, sketches.placed()))
                : Optional.empty();
    }

    /**
     * How many earlier nodes have changed by more than noise. Where a group appears or splits, the nodes that changed far more than
     * the others are closely linked among themselves.
     */
    int upsetCount() {
        double rate = rate(changes, previous, graph);
        IntPredicate isUpset = node -> origins[node] >= 0 && changes[node] >= UPSET * (1 + rate * graph.degree(node));
        int[] upset = Buckets.where(origins.length, isUpset);
        double chance = Arrays.stream(upset).mapToDouble(graph::degree).sum() / Math.max(1, 2.0 * graph.edgeCount());
        return (int) Arrays.stream(upset)
                .filter(node -> IntStream.range(0, graph.degree(node))
                                .filter(i -> isUpset.test(graph.neighbor(node, i)))
                                .count()
                        > 1 + Math.min(CLOSE * chance, 0.5) * graph.degree(node))
                .count();
    }

    /** For the changes that sketches do not show: those of weights, and any since a result that has no sketches. */
    boolean hasShifted(Level earlier, Affinity now, int[] earlierGroups) {
        if (isSketched && !graph.isWeighted()) {
            return false;
        }
        double[] before = Arrays.stream(earlierGroups)
                .mapToDouble(
                        group -> group < 0 ? 0 : Math.abs(earlier.affinity().weight(group, group)))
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
