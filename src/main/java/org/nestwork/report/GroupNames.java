package org.nestwork.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;
import org.nestwork.sources.neighbors.Traits;

/** A name for each group: its most common known label, its most distinctive attributes, or else its best-connected members. */
final class GroupNames {
    private static final int WORDS = 2;

    private final Graph graph;
    private final KnownLabels known;
    private final Supplier<Optional<Traits>> source;
    private Optional<Traits> traits = Optional.empty();

    /** Traits take passes over the table, so the source is asked only once a group has no label. */
    GroupNames(Graph graph, KnownLabels known, Supplier<Optional<Traits>> source) {
        this.graph = graph;
        this.known = known;
        this.source = source;
    }

    /** By group number. */
    List<String> of(Level level) {
        Partition groups = level.partition();
        List<Optional<String>> labels = IntStream.range(0, groups.groupCount())
                .mapToObj(group -> level.leftoverGroup().orElse(-1) == group
                        ? Optional.of("leftover")
                        : commonestLabel(groups.members(group)))
                .toList();
        if (labels.stream().allMatch(Optional::isPresent)) {
            return labels.stream().map(Optional::orElseThrow).toList();
        }
        traits = traits.or(source);
        Optional<List<List<String>>> distinctive = traits.map(all -> all.of(groups, WORDS));
        return IntStream.range(0, groups.groupCount())
                .mapToObj(group -> labels.get(group)
                        .or(() -> distinctive
                                .map(all -> all.get(group))
                                .filter(words -> !words.isEmpty())
                                .map(GroupNames::traitsName))
                        .orElseGet(() -> bestConnected(groups.members(group))))
                .toList();
    }

    /** A label that most members lack gets a plus. */
    private Optional<String> commonestLabel(int[] members) {
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(members)
                .map(known::labelOf)
                .filter(label -> label >= 0)
                .forEach(label -> counts.merge(label, 1, Integer::sum));
        int labelled = counts.values().stream().mapToInt(count -> count).sum();
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(top -> known.names().get(top.getKey()) + (2 * top.getValue() > labelled ? "" : " +"));
    }

    /** Columns without a header are known by their numbers, which alone would pass for nodes. */
    private static String traitsName(List<String> words) {
        return (words.stream().allMatch(word -> word.matches("\\d+")) ? "columns " : "") + String.join(", ", words);
    }

    private String bestConnected(int[] members) {
        return Arrays.stream(members)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -graph.degree(node)))
                .limit(WORDS)
                .map(graph.labels()::get)
                .collect(Collectors.joining(", "));
    }
}
