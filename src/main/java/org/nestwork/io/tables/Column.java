package org.nestwork.io.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the first rows show of one column. */
final class Column {
    private static final int HANDFUL = 6;
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
    private static final Pattern MEASURE = Pattern.compile("(?i)true|false|[-\u2212][\\d.,]++|\\d*+[.,]0*+[1-9]\\d*+"
            + "|[\\d.]++e-\\d++|\\d{4}-\\d\\d-\\d\\d.*+|\\d\\d?/\\d\\d?/\\d\\d.*+|\\d\\d?:\\d\\d.*+|\\{.*+");

    final int index;
    final List<String> cells;
    final Set<String> values;
    final boolean numeric;

    /** Whether it holds fractions, dates or truth values, or has many gaps. */
    final boolean attribute;

    /** Whether it holds whole numbers that rise from row to row, as row numbers and the keys of edges do. */
    final boolean counter;

    Column(List<List<String>> rows, int index) {
        this.index = index;
        cells = rows.stream()
                .map(row -> index < row.size() ? row.get(index) : "")
                .toList();
        values = new HashSet<>(cells);
        values.removeIf(Cells::isMissing);
        numeric = !values.isEmpty() && values.stream().allMatch(Numbers::isNumber);
        attribute = share(cell -> !values.contains(cell)) > 0.2 || share(MEASURE.asMatchPredicate()) > 0.3;
        counter = isUnique()
                && cells.stream().allMatch(WHOLE.asMatchPredicate())
                && IntStream.range(1, cells.size())
                        .allMatch(row -> Long.parseLong(cells.get(row)) > Long.parseLong(cells.get(row - 1)));
    }

    /** The share of the cells that pass the test. */
    double share(Predicate<String> test) {
        return (double) cells.stream().filter(test).count() / Math.max(1, cells.size());
    }

    boolean isUnique() {
        return values.size() == cells.size();
    }

    boolean isHandful() {
        return values.size() <= HANDFUL && cells.size() >= 3 * values.size();
    }

    /** Whether nothing in the column itself speaks against nodes. */
    boolean mayHoldNodes() {
        return !attribute && !counter && !isHandful();
    }

    boolean hasZero() {
        return share(cell -> Numbers.isNumber(cell) || !values.contains(cell)) > 0.9
                && values.stream().anyMatch(value -> Numbers.parse(value, true) == 0);
    }

    int sharedWith(Column other) {
        return (int) values.stream().filter(other.values::contains).count();
    }
}
