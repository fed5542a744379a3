package org.nestwork.sources.neighbors;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.graph.Features;
import org.nestwork.graph.Graph;

/** Rows that repeat others. They would fill each other's lists of neighbours, and pass for a group. */
public final class Duplicates {
    private Duplicates() {}

    /** For each row, the first one in the given order that equals it. */
    static int[] originals(Features table, int[] order) {
        record Row(Features table, int row) {
            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Row that && areEqual(table, row, that.row);
            }

            @Override
            public int hashCode() {
                long hash = 0;
                for (int i = 0; i < table.entryCount(row); i++) {
                    hash = (Long.rotateLeft(hash, 23) + table.column(row, i) + Float.hashCode(table.value(row, i) + 0f))
                            * 0x9E3779B97F4A7C15L;
                }
                return Long.hashCode(hash);
            }
        }
        Map<Row, Integer> firsts = HashMap.newHashMap(order.length);
        int[] originals = new int[table.rowCount()];
        for (int row : order) {
            originals[row] = firsts.computeIfAbsent(new Row(table, row), _ -> row);
        }
        return originals;
    }

    private static boolean areEqual(Features table, int first, int second) {
        return table.entryCount(first) == table.entryCount(second)
                && IntStream.range(0, table.entryCount(first))
                        .allMatch(i -> table.column(first, i) == table.column(second, i)
                                && table.value(first, i) == table.value(second, i));
    }

    /** Whether a node of a graph of neighbours only hangs on to an equal point, which has neighbours of its own. */
    public static boolean follows(Graph graph, int node) {
        if (graph.points().isEmpty() || node >= graph.points().get().rowCount() || graph.degree(node) != 1) {
            return false;
        }
        Features points = graph.points().get();
        int original = graph.neighbor(node, 0);
        return areEqual(points, node, original)
                && IntStream.range(0, graph.degree(original))
                        .anyMatch(i -> !areEqual(points, original, graph.neighbor(original, i)));
    }
}
