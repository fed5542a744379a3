package org.nestwork.io.features;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.collect.Buckets;
import org.nestwork.graph.Features;
import org.nestwork.sparse.NodeOrder;

/** Collects a sparse table by the names of its rows and columns. */
final class Entries {
    private final Map<String, Integer> rowNumbers = new LinkedHashMap<>();
    private final Map<String, Integer> columnNumbers = new LinkedHashMap<>();
    private final IntStream.Builder rows = IntStream.builder();
    private final IntStream.Builder columns = IntStream.builder();
    private final Floats values = new Floats();

    int row(String name) {
        return rowNumbers.computeIfAbsent(name, unused -> rowNumbers.size());
    }

    void add(int row, String column, float value) {
        rows.add(row);
        columns.add(columnNumbers.computeIfAbsent(column, unused -> columnNumbers.size()));
        values.add(value);
    }

    /** The columns are sorted by name, so that the order of a file's lines changes nothing. */
    Features build() {
        List<String> names = List.copyOf(columnNumbers.keySet());
        int[] order = NodeOrder.canonical(names);
        return Features.sparse(
                        rowNumbers.size(),
                        names.size(),
                        rows.build().toArray(),
                        Buckets.pick(Buckets.inverse(order), columns.build().toArray()),
                        values.toArray())
                .withLabels(List.copyOf(rowNumbers.keySet()))
                .withColumnNames(Arrays.stream(order).mapToObj(names::get).toList());
    }
}
