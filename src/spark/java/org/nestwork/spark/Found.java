package org.nestwork.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Hierarchy;

/**
 * The levels of one graph, or of some of its nodes, on their way into datasets.
 *
 * @param key the graph's key as a list of one, or none
 * @param groups for each level, finest first, the group of each label
 */
record Found(List<@Nullable Object> key, List<String> labels, List<int[]> groups, int main, List<Found.Level> levels)
        implements Serializable {
    private static final int CHUNK = 1 << 16;

    record Level(int groupCount, double support, double modularity) implements Serializable {}

    static Found of(List<@Nullable Object> key, Hierarchy hierarchy) {
        return new Found(
                key,
                List.copyOf(hierarchy.labels()),
                hierarchy.levels().stream()
                        .map(level -> level.partition().toArray())
                        .toList(),
                hierarchy.levels().indexOf(hierarchy.mainLevel()),
                hierarchy.levels().stream()
                        .map(level -> new Level(level.groupCount(), level.support(), level.modularity()))
                        .toList());
    }

    Iterator<Row> levelRows() {
        return IntStream.range(0, levels.size())
                .mapToObj(index -> {
                    Level level = levels.get(index);
                    return row(
                            key, List.of(index + 1, level.groupCount, level.support, level.modularity, index == main));
                })
                .iterator();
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
