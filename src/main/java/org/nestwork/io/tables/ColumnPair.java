package org.nestwork.io.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nestwork.io.text.Advice;

/**
 * Two columns, seen as the ends of edges.
 *
 * @param shared the number of values that occur in both
 */
record ColumnPair(Column first, Column second, int shared) {
    private static final int FEWEST_PAIRS = 6;

    ColumnPair(Column first, Column second) {
        this(first, second, first.sharedWith(second));
    }

    List<Integer> indices() {
        return List.of(first.index, second.index);
    }

    String option() {
        return Advice.columns(first.index, second.index);
    }

    boolean isText() {
        return !first.numeric && !second.numeric;
    }

    boolean mayHoldNodes() {
        return first.mayHoldNodes() && second.mayHoldNodes();
    }

    boolean isHandful() {
        return first.isHandful() && second.isHandful();
    }

    /** The shared values, as a share of all. */
    double overlap() {
        return (double) shared / Math.max(1, first.values.size() + second.values.size() - shared);
    }

    /** Whether the shared values are too many to be chance namesakes, such as a city and a country. */
    boolean isFirm() {
        return 5 * shared >= Math.min(first.values.size(), second.values.size());
    }

    /** Whether the columns draw on the same values, and one is not a copy of the other. */
    boolean isLinked() {
        return shared > 0
                && 2
                                * rows().filter(row -> first.cells.get(row).equals(second.cells.get(row)))
                                        .count()
                        <= first.cells.size();
    }

    /** Whether the other columns give the same edges under other names, as ids and labels do. */
    boolean isRenamedBy(ColumnPair other) {
        Map<String, String> forth = new HashMap<>();
        Map<String, String> back = new HashMap<>();
        return rows().allMatch(row -> renames(first.cells.get(row), other.first.cells.get(row), forth, back)
                && renames(second.cells.get(row), other.second.cells.get(row), forth, back));
    }

    private static boolean renames(String from, String to, Map<String, String> forth, Map<String, String> back) {
        return forth.computeIfAbsent(from, unused -> to).equals(to)
                && back.computeIfAbsent(to, unused -> from).equals(from);
    }

    /** Whether the rows list every cell of a matrix or of its triangle, as far as the sample goes. */
    boolean listsAllPairs(boolean wholeFile) {
        long few = Math.min(first.values.size(), second.values.size());
        long many = Math.max(first.values.size(), second.values.size());
        long pairs = rows().mapToObj(row -> List.of(first.cells.get(row), second.cells.get(row)))
                .distinct()
                .count();
        boolean startsOnDiagonal = pairs > 0 && first.cells.getFirst().equals(second.cells.getFirst());
        return pairs >= FEWEST_PAIRS
                && (few > 2 || startsOnDiagonal)
                && pairs >= (wholeFile ? few : few - 1) * many - (shared > 0 ? few * (few - 1) / 2 : 0);
    }

    private IntStream rows() {
        return IntStream.range(0, first.cells.size());
    }
}
