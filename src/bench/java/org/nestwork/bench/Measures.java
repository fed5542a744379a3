package org.nestwork.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;

/** Figures of a found hierarchy. */
final class Measures {
    private Measures() {}

    static List<Partition> partitions(Hierarchy hierarchy) {
        return hierarchy.levels().stream().map(Level::partition).toList();
    }

    /** Finest first, such as {@code 27/9/3}. */
    static String counts(List<Partition> levels) {
        return levels.stream().map(level -> String.valueOf(level.groupCount())).collect(Collectors.joining("/"));
    }

    /** The counts with the main level in bold. */
    static String markedCounts(Hierarchy hierarchy) {
        return hierarchy.levels().stream()
                .map(level -> Table.format(level.equals(hierarchy.mainLevel()) ? "**%d**" : "%d", level.groupCount()))
                .collect(Collectors.joining("/"));
    }

    /** A result with one group has no level. */
    static int levelCount(Hierarchy hierarchy) {
        return (int) hierarchy.levels().stream()
                .filter(level -> level.groupCount() > 1)
                .count();
    }

    static <T> double mean(List<T> runs, ToDoubleFunction<T> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    /** The AMI of the best level, over the nodes that have an edge. */
    static double bestAmi(Graph graph, List<Partition> levels, Partition known) {
        int[] linked = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0)
                .toArray();
        Partition truth = restricted(known, linked);
        return levels.stream()
                .mapToDouble(level -> Scores.ami(restricted(level, linked), truth))
                .max()
                .orElseThrow();
    }

    static Partition restricted(Partition partition, int[] nodes) {
        return Partition.of(Arrays.stream(nodes).map(partition::groupOf).toArray());
    }

    /** Newman's modularity, without weights. */
    static double modularity(Graph graph, Partition partition) {
        double[] volumes = new double[partition.groupCount()];
        double inside = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            int group = partition.groupOf(node);
            volumes[group] += graph.degree(node);
            for (int position = 0; position < graph.degree(node); position++) {
                inside += partition.groupOf(graph.neighbor(node, position)) == group ? 1 : 0;
            }
        }
        double total = 2.0 * graph.edgeCount();
        return inside / total
                - Arrays.stream(volumes).map(volume -> volume * volume).sum() / (total * total);
    }
}
