package org.nestwork.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;
import org.nestwork.planted.PlantedGraph;

/** The known levels of some of a graph's nodes. Scores leave out the other nodes. */
final class Truth {
    private final int[] nodes;
    private final List<Partition> levels;

    /** The levels are partitions of the given nodes alone, in that order. */
    Truth(int[] nodes, List<Partition> levels) {
        this.nodes = nodes;
        this.levels = levels;
    }

    /** The planted levels of the nodes that have an edge. */
    static Truth of(PlantedGraph planted) {
        int[] linked = IntStream.range(0, planted.graph().nodeCount())
                .filter(node -> planted.graph().degree(node) > 0)
                .toArray();
        return new Truth(linked, restricted(planted.levels(), linked));
    }

    /** The named nodes that have an edge. */
    static Truth of(Graph graph, Map<String, Integer> groups) {
        List<String> names = graph.labels();
        int[] nodes = IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0 && groups.containsKey(names.get(node)))
                .toArray();
        int[] ids =
                IntStream.of(nodes).mapToObj(names::get).mapToInt(groups::get).toArray();
        return new Truth(nodes, List.of(Partition.of(ids)));
    }

    /** The first known level, with a random group for each node that has none. */
    Partition filled(int nodeCount, RandomGenerator random) {
        int[] ids = random.ints(nodeCount, 0, levels.getFirst().groupCount()).toArray();
        IntStream.range(0, nodes.length)
                .forEach(i -> ids[nodes[i]] = levels.getFirst().groupOf(i));
        return Partition.of(ids);
    }

    /** The AMI with the known level that it matches best. */
    double ami(Partition found) {
        return Arrays.stream(scores(List.of(found)).matrix())
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElseThrow();
    }

    double mainAmi(Hierarchy found) {
        return ami(found.mainLevel().partition());
    }

    /** With one known level, this is the AMI of the best found level. */
    double recall(List<Partition> found) {
        return scores(found).recall();
    }

    double recall(Hierarchy found) {
        return recall(Measures.partitions(found));
    }

    private Scores scores(List<Partition> found) {
        return Scores.of(restricted(found, nodes), levels);
    }

    private static List<Partition> restricted(List<Partition> levels, int[] nodes) {
        return levels.stream().map(level -> Measures.restricted(level, nodes)).toList();
    }
}
