package org.nestwork.io.features;

import java.text.Normalizer;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.io.tables.FormulaEscape;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.text.ContentException;

/** Tells ids from measurements by their values, and finds the nodes that a column names. */
final class IdColumns {
    /** With fewer rows, a feature may rise in steps of 1 by chance. */
    private static final int FEWEST_COUNTED = 5;

    /** With fewer rows, a feature may rise or never repeat by chance. */
    private static final int FEWEST_JUDGED = 20;

    private static final double SMALLEST_DOUBTFUL = 1e4;
    private static final double SMALLEST_RECORD_NUMBER = 1e5;

    private IdColumns() {}

    /** Whether the column counts the rows from 0 or 1, or, if it comes first, from any number. */
    static boolean isCounter(TableColumn column) {
        double start = column.number(0);
        return column.isWhole()
                && column.size() >= (column.index() == 0 ? FEWEST_COUNTED : FEWEST_JUDGED)
                && (column.index() == 0 || start == 0 || start == 1)
                && IntStream.range(1, column.size()).allMatch(row -> column.number(row) == start + row);
    }

    /**
     * Whether a first column of whole numbers holds ids: they fill their range without a repeat, as no measurement does; or
     * no header says otherwise, and they always rise, or are long and unlike the other columns.
     */
    static boolean isId(NodeTable table) throws ContentException {
        TableColumn first = table.columns().getFirst();
        int size = first.size();
        if (!first.isWhole() || size < FEWEST_JUDGED || first.givenCount() < size || !first.isNearlyUnique()) {
            return false;
        }
        DoubleSummaryStatistics range = first.numbers().summaryStatistics();
        if (range.getMin() < 0) {
            return false;
        }
        if (first.isUnique() && range.getMax() - range.getMin() < 2.0 * size) {
            return true;
        }
        double median = first.numbers().sorted().skip(size / 2).findFirst().orElse(0);
        boolean isUnlikeTheRest = table.columns().stream()
                .skip(1)
                .noneMatch(
                        other -> other.isWhole() && 10 * other.numbers().max().orElse(0) > median);
        if (table.hasHeader() || !isUnlikeTheRest) {
            return false;
        }
        if (median >= SMALLEST_RECORD_NUMBER
                || IntStream.range(1, size).allMatch(row -> first.number(row) > first.number(row - 1))) {
            return true;
        }
        if (median >= SMALLEST_DOUBTFUL) {
            throw table.fileError("column 1 may hold ids or measurements; give "
                    + (first.isUnique() ? "withIdColumn(\"1\")" : "withFeatures(\"2-\")")
                    + " for ids, or else withIdColumn(\"none\")");
        }
        return false;
    }

    /** The number of different nodes that the column names. */
    static long knownCount(TableColumn column, List<String> nodes) {
        return nodes.isEmpty()
                ? 0
                : IntStream.range(0, column.size())
                        .mapToObj(row -> node(column.text(row), nodes))
                        .filter(nodes::contains)
                        .distinct()
                        .count();
    }

    /** The node that a cell means. pandas writes 7 as 7.0 beside a gap, an accent has two forms, and our CSV escapes formulas. */
    static String node(String cell, List<String> nodes) {
        if (nodes.isEmpty() || nodes.contains(cell)) {
            return cell;
        }
        return Stream.of(
                        cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell,
                        Normalizer.normalize(cell, Normalizer.Form.NFC),
                        Normalizer.normalize(cell, Normalizer.Form.NFD))
                .filter(nodes::contains)
                .findFirst()
                .orElseGet(() -> FormulaEscape.unescape(cell));
    }
}
