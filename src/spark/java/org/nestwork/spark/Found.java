package org.nestwork.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Hierarchy;
import org.nestwork.graph.Level;
import org.nestwork.graph.Partition;

/**
 * The levels of one graph, or of some of its nodes, on their way into datasets.
 *
 * @param key the graph's key as a list of one, or none
 * @param groups for each level, finest first, the group of each label
 */
record Found(List<@Nullable Object> key, List<String> labels, List<int[]> groups, int main, List<Row> levels)
        implements Serializable {
    private static final int CHUNK = 1 << 16;

    static Found of(List<@Nullable Object> key, Hierarchy hierarchy) {
        List<Level> levels = hierarchy.levels();
        return of(
                key,
                hierarchy.labels(),
                levels.stream().map(Level::partition).toList(),
                levels.indexOf(hierarchy.mainLevel()),
                level -> levels.get(level).support(),
                level -> levels.get(level).modularity());
    }

    static Found of(
            List<@Nullable Object> key,
            List<String> labels,
            List<Partition> levels,
            int main,
            IntToDoubleFunction support,
            IntToDoubleFunction modularity) {
        return new Found(
                key,
                List.copyOf(labels),
                levels.stream().map(Partition::toArray).toList(),
                main,
                IntStream.range(0, levels.size())
                        .mapToObj(level -> row(
                                key,
                                List.of(
                                        level + 1,
                                        levels.get(level).groupCount(),
                                        support.applyAsDouble(level),
                                        modularity.applyAsDouble(level),
                                        level == main)))
                        .toList());
    }

    private static Row row(List<@Nullable Object> key, List<? extends @Nullable Object> cells) {
        return RowFactory.create(Stream.concat(key.stream(), cells.stream()).toArray());
    }

    /** Parts that are small enough for a task. The first has the rows of the levels. */
    List<Found> chunks() {
        return IntStream.iterate(0, from -> from < labels.size(), from -> from + CHUNK)
                .mapToObj(from -> {
                    int to = Math.min(labels.size(), from + CHUNK);
                    return new Found(
                            key,
                            List.copyOf(labels.subList(from, to)),
                            groups.stream()
                                    .map(ids -> Arrays.copyOfRange(ids, from, to))
                                    .toList(),
                            main,
                            from == 0 ? levels : List.of());
                })
                .toList();
    }

    /** The levels that this graph lacks are null. */
    Iterator<Row> nodes(int levelCount) {
        return IntStream.range(0, labels.size())
                .mapToObj(node -> {
                    List<@Nullable Object> cells = new ArrayList<>(List.of(labels.get(node), groups.get(main)[node]));
                    for (int level = 0; level < levelCount; level++) {
                        cells.add(level < groups.size() ? Integer.valueOf(groups.get(level)[node]) : null);
                    }
                    return row(key, cells);
                })
                .iterator();
    }
}
