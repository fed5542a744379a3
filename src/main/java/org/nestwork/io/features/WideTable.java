package org.nestwork.io.features;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.collect.Limits;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.features.WideLayout.Role;
import org.nestwork.io.tables.Cells;
import org.nestwork.io.tables.Header;
import org.nestwork.io.tables.NodeTable;
import org.nestwork.io.tables.TableColumn;
import org.nestwork.io.tables.Titles;
import org.nestwork.io.text.ContentException;

/** Turns a table with a row for each node into features. Points are dense. Attributes are sparse, since they may have categories. */
final class WideTable {
    /** One dimension. NaN is a gap. */
    private record Measure(String name, IntToDoubleFunction values, double offset) {
        float at(int row) {
            return (float) (values.applyAsDouble(row) - offset);
        }
    }

    private final NodeTable table;
    private final WideLayout layout;
    private final TableOptions options;
    private final List<String> nodes;
    private final boolean isPoints;
    private final List<TableColumn> used;

    WideTable(NodeTable table, TableOptions options, List<String> nodes, boolean isPoints) throws ContentException {
        this.table = table;
        this.options = options;
        this.nodes = nodes;
        this.isPoints = isPoints;
        layout = new WideLayout(table, options, nodes, isPoints);
        used = table.columns().stream().filter(layout::isUsed).toList();
    }

    Features read(String separator, Consumer<Notice> notices) throws ContentException {
        if (used.isEmpty()) {
            throw table.fileError("no column holds " + (isPoints ? "numbers" : "numbers or categories") + ", split at "
                    + separator + "; choose the columns with withFeatures");
        }
        int[] rows = IntStream.range(0, table.rowCount()).filter(this::isKept).toArray();
        int empty = table.rowCount() - rows.length;
        if (rows.length > 1 && holdsTotals(rows)) {
            rows = Arrays.copyOf(rows, rows.length - 1);
            notices.accept(Notice.of(Notice.Kind.SKIPPED_TABLE_PARTS, 1, "Left out the last row, which holds totals."));
        }
        if (rows.length == 0) {
            throw table.fileError("no row has a value");
        }
        List<String> labels = new RowNames(table, layout, options, nodes).of(rows, isPoints, notices);
        List<Measure> measures = new ArrayList<>();
        for (TableColumn column : used) {
            check(column, rows, labels);
            measures.addAll(measuresOf(column));
        }
        ColumnNotices.report(table, layout, notices);
        Offsets.report(measures.stream().filter(measure -> measure.offset != 0).count(), notices);
        // Only a notice, since among word vectors this is a word like any other.
        if (Header.isTotal(labels.getLast())) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    "The last row, " + Messages.shown(labels.getLast())
                            + ", is read as a node. Delete it if it holds totals."));
        }
        if (empty > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.SKIPPED_TABLE_PARTS,
                    empty,
                    "Left out " + Messages.count(empty, "row") + " without any value."));
        }
        return isPoints ? points(rows, labels, measures, notices) : attributes(rows, labels, measures, notices);
    }

    /** Whether the last row is called a total, and has the sum of some column. */
    private boolean holdsTotals(int[] rows) {
        int last = rows[rows.length - 1];
        return table.columns().stream().anyMatch(column -> Header.isTotal(column.text(last)))
                && used.stream().anyMatch(column -> {
                    double total = column.number(last);
                    return total != 0 && Math.abs(column.numbers().sum() - 2 * total) <= 1e-3 * Math.abs(total);
                });
    }

    private boolean isKept(int row) {
        return layout.isSquare() || used.stream().anyMatch(column -> hasValue(column, row));
    }

    private boolean hasValue(TableColumn column, int row) {
        if (column.isMissing(row)) {
            return false;
        }
        // Words alone in the first column are a note below the table.
        return column.index() > 0
                || layout.roleOf(column) != Role.NUMBER
                || Cells.isNumeric(column.text(row))
                || table.columns().size() == 1
                || table.columns().stream().skip(1).anyMatch(other -> !other.isMissing(row));
    }

    /** The length of the column's first list. */
    static int vectorLength(TableColumn column) {
        return IntStream.range(0, column.size())
                .map(row -> column.vector(row).length)
                .filter(length -> length > 0)
                .findFirst()
                .orElse(0);
    }

    private void check(TableColumn column, int[] rows, List<String> labels) throws ContentException {
        Role role = layout.roleOf(column);
        int length = role == Role.VECTOR ? vectorLength(column) : 0;
        for (int at = 0; at < rows.length && (role == Role.NUMBER || role == Role.VECTOR); at++) {
            int row = rows[at];
            double[] vector = column.vector(row);
            boolean isFine = role == Role.NUMBER ? Float.isFinite((float) column.number(row)) : vector.length == length;
            if (isFine || column.isMissing(row) || column.text(row).equals("[]")) {
                continue;
            }
            throw table.error(
                    row,
                    role == Role.VECTOR && vector.length > 0
                            ? "the list in row " + Messages.shown(labels.get(at)) + ", column "
                                    + Messages.shown(column.name()) + " has " + Messages.count(vector.length, "value")
                                    + ", and those before it " + length
                            : refusal(labels.get(at), column.name(), column.text(row)));
        }
    }

    static String refusal(String row, String column, String text) {
        return "the value in row " + Messages.shown(row) + ", column " + Messages.shown(column) + " is "
                + Messages.shown(text) + "; it must be a finite number written like 1234.5, or empty";
    }

    private List<Measure> measuresOf(TableColumn column) {
        return switch (layout.roleOf(column)) {
            case NUMBER -> List.of(measure(column.name(), column::number));
            case ANSWER -> List.of(new Measure(column.name(), row -> Cells.answer(column.text(row)), 0));
            case VECTOR ->
                IntStream.range(0, vectorLength(column))
                        .mapToObj(i -> measure(
                                column.name() + "[" + i + "]",
                                row -> i < column.vector(row).length ? column.vector(row)[i] : Double.NaN))
                        .toList();
            default -> List.of();
        };
    }

    private Measure measure(String name, IntToDoubleFunction values) {
        return new Measure(name, values, layout.isSquare() ? 0 : Offsets.of(table.rowCount(), values));
    }

    private Features points(int[] rows, List<String> labels, List<Measure> measures, Consumer<Notice> notices) {
        int width = measures.size();
        if ((long) rows.length * width > Limits.MAX_VALUES) {
            throw new IllegalArgumentException("a table has at most " + Messages.count(Limits.MAX_VALUES, "value"));
        }
        float[] values = new float[rows.length * width];
        long gaps = 0;
        for (int at = 0; at < values.length; at++) {
            values[at] = measures.get(at % width).at(rows[at / width]);
            gaps += Float.isNaN(values[at]) ? 1 : 0;
        }
        reportGaps(gaps, notices);
        return Features.withGaps(values, width)
                .withLabels(labels)
                .withColumnNames(
                        Titles.distinct(measures.stream().map(Measure::name).toList()));
    }

    private Features attributes(int[] rows, List<String> labels, List<Measure> measures, Consumer<Notice> notices) {
        Entries entries = new Entries();
        List<String> names =
                Titles.distinct(measures.stream().map(Measure::name).toList());
        List<TableColumn> categories = layout.of(Role.CATEGORY);
        // An accent may be part of its letter or follow it. Both are the same text, and the first spelling stands.
        Map<String, String> spellings = new HashMap<>();
        long gaps = 0;
        for (int at = 0; at < rows.length; at++) {
            int row = entries.row(labels.get(at));
            for (int i = 0; i < measures.size(); i++) {
                float value = measures.get(i).at(rows[at]);
                if (Float.isNaN(value)) {
                    gaps++;
                } else {
                    entries.add(row, names.get(i), value);
                }
            }
            for (TableColumn column : categories) {
                String name = column.name() + "=" + column.text(rows[at]);
                if (column.isMissing(rows[at])) {
                    gaps++;
                } else {
                    entries.add(
                            row,
                            spellings.computeIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), unused -> name),
                            1);
                }
            }
        }
        reportGaps(gaps, notices);
        return entries.build();
    }

    static void reportGaps(long gaps, Consumer<Notice> notices) {
        if (gaps > 0) {
            notices.accept(Notice.of(
                    Notice.Kind.READING,
                    gaps,
                    "Found " + Messages.count(gaps, "missing value") + "; the cells that are there are used."));
        }
    }
}
