package org.nestwork.io.features;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nestwork.graph.Features;
import org.nestwork.graph.Notice;
import org.nestwork.io.base.Messages;
import org.nestwork.io.tables.Titles;

/** Applies a user's choices to an array or a sparse table, which has only numbers and so needs no guess. */
final class Reshaping {
    private Reshaping() {}

    static Features of(Features read, TableOptions options, Consumer<Notice> notices) {
        Features table = options.isTransposed() ? transposed(read) : read;
        List<String> titles = table.columnNames();
        int id = options.hasId() ? Titles.indexOf(options.id(), titles) : -1;
        int label = options.label().isEmpty() ? -1 : Titles.indexOf(options.label(), titles);
        if (!options.nodeNames().isEmpty()) {
            table = table.withLabels(options.namesFor(table.rowCount()));
        } else if (id >= 0) {
            table = table.withLabels(texts(table, id));
        }
        int[] kept = (options.features().isEmpty()
                        ? IntStream.range(0, titles.size())
                        : Arrays.stream(Titles.select(options.features(), titles)))
                .filter(column -> column != id && column != label)
                .toArray();
        if (kept.length == titles.size()) {
            return table;
        }
        if (kept.length == 0) {
            throw new IllegalArgumentException("no column is left for the features");
        }
        notices.accept(Notice.of(
                Notice.Kind.SKIPPED_TABLE_PARTS,
                titles.size() - kept.length,
                "Used " + Messages.count(kept.length) + " of " + Messages.count(titles.size(), "column")
                        + ", at the positions "
                        + Titles.listed(Arrays.stream(kept)
                                .mapToObj(column -> Integer.toString(column + 1))
                                .toList()) + "."));
        int[] places = new int[titles.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, kept.length).forEach(at -> places[kept[at]] = at);
        return copy(table, places, kept.length, false)
                .withLabels(table.labels())
                .withColumnNames(Arrays.stream(kept).mapToObj(titles::get).toList());
    }

    static Features transposed(Features table) {
        return copy(table, IntStream.range(0, table.columnCount()).toArray(), table.columnCount(), true)
                .withLabels(table.columnNames())
                .withColumnNames(table.labels());
    }

    /** A column's values as names or labels. A gap is empty. */
    static List<String> texts(Features table, int column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> {
                    float value = table.isSparse() ? 0 : table.value(row, column);
                    for (int i = 0; table.isSparse() && i < table.entryCount(row); i++) {
                        value = table.column(row, i) == column ? table.value(row, i) : value;
                    }
                    return Float.isNaN(value)
                            ? ""
                            : value % 1 == 0 ? Long.toString((long) value) : Float.toString(value);
                })
                .toList();
    }

    /** @param places each column's new number, or -1 */
    private static Features copy(Features table, int[] places, int width, boolean turns) {
        int height = table.rowCount();
        float[] cells = new float[table.isSparse() ? 0 : height * width];
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        Floats values = new Floats();
        for (int row = 0; row < height; row++) {
            for (int i = 0, count = table.entryCount(row); i < count; i++) {
                int place = places[table.column(row, i)];
                if (place >= 0 && table.isSparse()) {
                    rows.add(turns ? place : row);
                    columns.add(turns ? row : place);
                    values.add(table.value(row, i));
                } else if (place >= 0) {
                    cells[turns ? place * height + row : row * width + place] = table.value(row, i);
                }
            }
        }
        return table.isSparse()
                ? Features.sparse(
                        turns ? width : height,
                        turns ? height : width,
                        rows.build().toArray(),
                        columns.build().toArray(),
                        values.toArray())
                : Features.withGaps(cells, turns ? height : width);
    }
}
