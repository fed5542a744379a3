package org.nestwork.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.compare.Scores;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Partition;

/** The known labels of the nodes, numbered from the most frequent, and each level's agreement with them. */
record KnownLabels(List<String> names, int[] ofNode, List<Double> scores) {
    static final KnownLabels NONE = new KnownLabels(List.of(), new int[0], List.of());

    static KnownLabels of(Hierarchy hierarchy, Map<String, String> labels) {
        List<String> nodes = hierarchy.labels();
        Map<String, Integer> counts = new HashMap<>();
        nodes.stream().filter(labels::containsKey).forEach(node -> counts.merge(labels.get(node), 1, Integer::sum));
        if (counts.isEmpty()) {
            throw new IllegalArgumentException("None of the graph's nodes has a label");
        }
        List<String> names = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        int[] ofNode = nodes.stream()
                .mapToInt(node -> numbers.getOrDefault(labels.get(node), -1))
                .toArray();
        int[] labelled = IntStream.range(0, ofNode.length)
                .filter(node -> ofNode[node] >= 0)
                .toArray();
        Partition truth = Partition.of(Buckets.pick(ofNode, labelled));
        List<Double> scores = hierarchy.levels().stream()
                .map(level ->
                        Partition.of(IntStream.of(labelled).map(level::groupOf).toArray()))
                .map(found -> Scores.ami(found, truth))
                .toList();
        return new KnownLabels(names, ofNode, scores);
    }

    boolean exist() {
        return !names.isEmpty();
    }

    /** The number of a node's label, or -1. */
    int labelOf(int node) {
        return exist() ? ofNode[node] : -1;
    }
}
