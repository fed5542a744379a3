package org.nestwork.sources.neighbors;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nestwork.collect.Buckets;
import org.nestwork.collect.DisjointSets;
import org.nestwork.graph.Features;

/** Rows that repeat others. They would fill each other's lists of neighbours, and pass for a group. */
public final class Duplicates {
    /** A near copy is at most this share as far as the next neighbour. */
    private static final double NEAR = 0.05;

    /** Chance gives a smaller share of the rows a near copy, even on a line. */
    private static final double COMMON = 0.2;

    private Duplicates() {}

    /** For each row, the first one in the given order that equals it. */
    public static int[] originals(Features table, int[] order) {
        record Row(Features table, int row) {
            @Override
            public boolean equals(@Nullable Object other) {
                return other instanceof Row that && areEqual(table, row, that.row);
            }

            @Override
            public int hashCode() {
                return Long.hashCode(hash(table, row));
            }
        }
        Map<Row, Integer> firsts = HashMap.newHashMap(order.length);
        int[] originals = new int[table.rowCount()];
        for (int row : order) {
            originals[row] = firsts.computeIfAbsent(new Row(table, row), unused -> row);
        }
        return originals;
    }

    private static boolean areEqual(Features table, int first, int second) {
        return table.entryCount(first) == table.entryCount(second)
                && IntStream.range(0, table.entryCount(first))
                        .allMatch(i -> table.column(first, i) == table.column(second, i)
                                && table.value(first, i) == table.value(second, i));
    }

    /** The same for equal rows. */
    public static long hash(Features table, int row) {
        long hash = 0;
        for (int i = 0; i < table.entryCount(row); i++) {
            hash = (Long.rotateLeft(hash, 23) + table.column(row, i) + Float.hashCode(table.value(row, i) + 0f))
                    * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    /**
     * Gives near copies one original too, where they are common, and says whether it did. A row's near copies are far
     * nearer than its other neighbours, and too few to be a group.
     */
    static boolean joinNearCopies(int[] originals, int[] rows, Nearest nearest, int count) {
        DisjointSets copies = new DisjointSets(rows.length);
        int copied = 0;
        for (int slot = 0; slot < rows.length; slot++) {
            int[] others = nearest.of(slot);
            int last = Math.min(others.length - 2, 2 * count / 3);
            while (last > 0 && nearest.distance(slot, last) >= NEAR * nearest.distance(slot, last + 1)) {
                last--;
            }
            for (int rank = 0; last > 0 && rank <= last; rank++) {
                copies.union(slot, others[rank]);
            }
            copied += last > 0 ? 1 : 0;
        }
        if (copied <= COMMON * rows.length) {
            return false;
        }
        int[] firsts = Buckets.identity(originals.length);
        IntStream.range(0, rows.length).forEach(slot -> firsts[rows[slot]] = rows[copies.find(slot)]);
        Arrays.setAll(originals, row -> firsts[originals[row]]);
        return true;
    }
}
